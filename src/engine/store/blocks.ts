import { InvariantError } from "../invariant-error.js";
import { scramble } from "../random/hash.js";
import { COHORT_CODES } from "./cohort.js";
import { RowAllocator } from "./row-allocator.js";
import type { Store } from "./store.js";

export interface BlockOptions {
  readonly recycle: boolean;
  /** Overwrite freed rows, so that anything that depends on what they held shows in the results. */
  readonly junk?: boolean;
}

const LEAST_SPARE_ROWS = 16;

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
  readonly #pristine = new Uint8Array(COHORT_CODES);

  constructor(store: Store, { recycle, junk = false }: BlockOptions) {
    this.#store = store;
    this.#allocator = new RowAllocator(recycle);
    this.#junk = junk;
    this.#spareShare = recycle ? 0.25 : 1;
  }

  /** How many rows have ever been handed out. */
  get rowsUsed(): number {
    return this.#allocator.frontier;
  }

  /** Whether the spare rows at a cohort's end have never been written, and so hold zeros without costing memory. */
  isPristine(code: number): boolean {
    return this.#pristine[code] === 1;
  }

  /** Makes room for `persons` more at the end of a cohort. Its rows, and the store's views, may change. */
  makeRoom(code: number, persons: number): void {
    const { starts, ends } = this.#store;
    const limit = this.#limits[code];
    if (ends[code] + persons <= limit) return;
    const size = ends[code] - starts[code];
    const rows = size + persons + Math.max(LEAST_SPARE_ROWS, Math.ceil((size + persons) * this.#spareShare));
    const frontier = this.#allocator.frontier;
    const inPlace = size > 0 && this.#allocator.takeAt(limit, starts[code] + rows - limit);
    const start = inPlace ? starts[code] : this.#allocator.take(rows);
    this.#growColumns(start + rows);
    if (!inPlace) this.#relocate(code, start);
    this.#pristine[code] = Number(inPlace ? this.isPristine(code) && limit >= frontier : start >= frontier);
    this.#limits[code] = start + rows;
  }

  /** Frees the rows that `persons` leavers have vacated just before the cohort's start. */
  freeFront(code: number, persons: number): void {
    const { starts, ends } = this.#store;
    const emptied = starts[code] === ends[code];
    this.#free(starts[code] - persons, emptied ? this.#limits[code] : starts[code]);
    if (emptied) starts[code] = ends[code] = this.#limits[code] = 0;
  }

  #relocate(code: number, to: number): void {
    const { usedColumns, starts, ends, ids, rowById } = this.#store;
    const from = starts[code];
    const size = ends[code] - from;
    for (const column of usedColumns) column.copyWithin(to, from, from + size);
    for (let row = to; row < to + size; row++) rowById[ids[row]] = row;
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
    if (rows <= store.ids.length) return;
    const { columns } = store.memory;
    const most = columns[0].maxByteLength / 4;
    if (rows > most) throw new InvariantError(`the store is full at ${most} rows; set recycle_objects to 1`);
    const grown = Math.min(most, rows * 2);
    store.columns.forEach((column, index) => {
      columns[index].grow(grown * column.BYTES_PER_ELEMENT);
    });
    store.refresh();
  }
}
