import { InvariantError } from "../invariant-error.js";
import { scramble } from "../random/hash.js";
import { copyBytes } from "./bytes.js";
import { COHORT_CODES, type Cohort } from "./cohort.js";
import type { Placement } from "./pack.js";
import { RowAllocator } from "./row-allocator.js";
import type { Store } from "./store.js";

export interface BlockOptions {
  readonly recycle: boolean;
  /** Overwrite freed rows and pack every year, so that anything that depends on either shows in the results. */
  readonly junk?: boolean;
}

const LEAST_SPARE_ROWS = 16;
/** Immigrants are added a few at a time, and clearing this many rows takes no longer than clearing one. */
const ROWS_CLEARED_AHEAD = 64;

const YEARS_BETWEEN_PACKING = 4;
/** A smaller store has too little to gain. */
const BYTES_WORTH_PACKING = 1 << 27;

/**
 * Where each cohort's block of rows lies. Persons join at its end and rows are freed at its start, so the order within
 * a cohort is the same wherever the block lies, and whether or not freed rows are used again.
 */
export class Blocks {
  readonly #store: Store;
  readonly #allocator: RowAllocator;
  readonly #junk: boolean;
  /** Spare rows that are never written cost no memory, so without recycling they can be many. */
  readonly #spareShare: number;
  /** By cohort code: the row after the last that the block owns. */
  readonly #limits = new Int32Array(COHORT_CODES);
  /** By cohort code: the spare rows before this one are known to hold zeros. */
  readonly #blankTo = new Int32Array(COHORT_CODES);
  /** By cohort code: whether the block lies where it was last packed, and how many have joined it in this year. */
  readonly #isPacked = new Uint8Array(COHORT_CODES);
  readonly #arrivals = new Int32Array(COHORT_CODES);
  readonly #recycle: boolean;
  #rowsUsed = 0;

  constructor(store: Store, { recycle, junk = false }: BlockOptions) {
    this.#recycle = recycle;
    this.#store = store;
    this.#allocator = new RowAllocator(recycle);
    this.#junk = junk;
    this.#spareShare = recycle ? 0.25 : 1;
  }

  /** How many rows have ever been handed out. */
  get rowsUsed(): number {
    return this.#rowsUsed;
  }

  /** Sees that a cohort's spare rows before `end` hold zeros. */
  clearUpTo(code: number, end: number): void {
    if (end <= this.#blankTo[code]) return;
    const start = Math.max(this.#store.ends[code], this.#blankTo[code]);
    this.#blankTo[code] = Math.min(this.#limits[code], end + ROWS_CLEARED_AHEAD);
    for (const column of this.#store.usedColumns) column.fill(0, start, this.#blankTo[code]);
  }

  /** Makes room for `persons` more at the end of a cohort. Its rows, and the store's views, may change. */
  makeRoom(code: number, persons: number): void {
    const { starts, ends } = this.#store;
    const limit = this.#limits[code];
    this.#arrivals[code] += persons;
    if (ends[code] + persons <= limit) return;
    const size = ends[code] - starts[code];
    const rows = size + persons + Math.max(LEAST_SPARE_ROWS, Math.ceil((size + persons) * this.#spareShare));
    const frontier = this.#rowsUsed;
    const inPlace = size > 0 && this.#allocator.takeAt(limit, starts[code] + rows - limit);
    const start = inPlace ? starts[code] : this.#allocator.take(rows);
    this.#growColumns(start + rows);
    if (!inPlace) this.#relocate(code, start);
    // Rows that were never handed out hold zeros, and cost no memory until they are used.
    if (inPlace ? this.#blankTo[code] === limit && limit >= frontier : start >= frontier)
      this.#blankTo[code] = start + rows;
    this.#limits[code] = start + rows;
  }

  /**
   * Every few years, lays the blocks end to end with the oldest first. That closes the gaps, which would otherwise come
   * to nearly as many rows as the persons have. `carryOut` moves the columns.
   */
  async beginYear(
    year: number,
    cohorts: readonly Cohort[],
    carryOut: (plan: Placement[]) => Promise<unknown>,
  ): Promise<void> {
    const rowBytes = this.#store.usedColumns.reduce((bytes, column) => bytes + column.BYTES_PER_ELEMENT, 0);
    const isDue = year % YEARS_BETWEEN_PACKING === 0 && this.#rowsUsed * rowBytes > BYTES_WORTH_PACKING;
    if (this.#recycle && (isDue || this.#junk) && cohorts.length > 0) await carryOut(this.pack(cohorts));
    this.#arrivals.fill(0);
  }

  /** Gives every cohort a new block, with room for its arrivals until the next packing. No column is changed. */
  pack(cohorts: readonly Pick<Cohort, "code" | "size">[]): Placement[] {
    const { starts, ends } = this.#store;
    let next = 0;
    const plan = cohorts
      .toSorted((one, other) => one.code - other.code)
      .map(({ code, size }) => {
        const placement = { from: starts[code], to: next, size, isStray: !this.#isPacked[code] };
        const expected = Math.min(size >> 1, (YEARS_BETWEEN_PACKING + 1) * this.#arrivals[code]);
        starts[code] = next;
        ends[code] = next + size;
        next += size + LEAST_SPARE_ROWS + (size >> 7) + expected;
        this.#limits[code] = next;
        this.#isPacked[code] = 1;
        this.#blankTo[code] = 0;
        return placement;
      });
    this.#allocator.restart(next);
    this.#growColumns(next);
    return plan;
  }

  /** Frees the rows that `persons` leavers have vacated just before the cohort's start. */
  freeFront(code: number, persons: number): void {
    const { starts, ends } = this.#store;
    const emptied = starts[code] === ends[code];
    this.#free(starts[code] - persons, emptied ? this.#limits[code] : starts[code]);
    if (emptied) starts[code] = ends[code] = this.#limits[code] = 0;
  }

  #relocate(code: number, to: number): void {
    const { usedColumns, starts, ends } = this.#store;
    const from = starts[code];
    const size = ends[code] - from;
    if (size > 0)
      for (const column of usedColumns) copyBytes(column.subarray(from, from + size), column.subarray(to, to + size));
    this.#store.enterRows(to, to + size);
    this.#isPacked[code] = 0;
    this.#blankTo[code] = 0;
    this.#free(from, this.#limits[code]);
    starts[code] = to;
    ends[code] = to + size;
  }

  #free(start: number, end: number): void {
    this.#allocator.release(start, end);
    if (!this.#junk) return;
    for (const column of this.#store.usedColumns) {
      for (let row = start; row < end; row++) column[row] = scramble(row + 1) | 1;
    }
  }

  #growColumns(rows: number): void {
    const store = this.#store;
    this.#rowsUsed = Math.max(this.#rowsUsed, rows);
    if (rows <= store.ids.length) return;
    const { columns } = store.memory;
    const most = columns[0].maxByteLength / 4;
    if (rows > most) throw new InvariantError(`the store is full at ${most} rows; set recycle_objects to 1`);
    const grown = Math.min(most, rows * 2);
    store.columns.forEach((column, index) => {
      columns[index].grow(column.byteOffset + grown * column.BYTES_PER_ELEMENT);
    });
    store.refresh();
  }
}
