import { InvariantError } from "../invariant-error.js";
import { scramble } from "../random/hash.js";
import { birthYearOf, COHORT_CODES, type Cohort } from "./cohort.js";
import { RowAllocator } from "./row-allocator.js";
import type { Store } from "./store.js";
import { type Relocation, relocate } from "./transfer.js";

export interface BlockOptions {
  readonly recycle: boolean;
  /** Overwrite freed rows, so that anything that depends on what they held shows in the results. */
  readonly junk?: boolean;
  /** As the model's. */
  readonly stageAges?: readonly number[];
}

const LEAST_SPARE_ROWS = 16;
/** A block is given room for so many years of arrivals like last year's, and moves on when it has less than this. */
const [YEARS_OF_ROOM, LEAST_YEARS_OF_ROOM] = [8, 1.5];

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
  /** By cohort code: the stage of life among whose rows the block lies, and how many have joined it in this year. */
  readonly #stages = new Uint8Array(COHORT_CODES);
  readonly #arrivals = new Int32Array(COHORT_CODES);
  readonly #stageAges: readonly number[];
  /** It gives the cohorts their ages. */
  year = 0;

  constructor(store: Store, { recycle, junk = false, stageAges = [] }: BlockOptions) {
    this.#stageAges = recycle ? stageAges : [];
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
    this.#arrivals[code] += persons;
    if (ends[code] + persons <= limit) return;
    const size = ends[code] - starts[code];
    const rows = size + persons + Math.max(LEAST_SPARE_ROWS, Math.ceil((size + persons) * this.#spareShare));
    const frontier = this.#allocator.frontier;
    if (size > 0 && this.#allocator.takeAt(limit, starts[code] + rows - limit, this.#stages[code])) {
      this.#growColumns(starts[code] + rows);
      this.#pristine[code] = Number(this.isPristine(code) && limit >= frontier);
      this.#limits[code] = starts[code] + rows;
      return;
    }
    const { start, free } = this.#takeBlock(code, rows);
    relocate(this.#store, { code, start });
    free();
  }

  /**
   * Between two years, finds new rows for the cohorts that have reached another stage of life or are about to run out
   * of room. `carryOut` can move them on all threads, where `makeRoom` has only one.
   */
  async rearrange(
    cohorts: readonly Cohort[],
    carryOut: (relocations: Relocation[]) => Promise<unknown>,
  ): Promise<void> {
    const taken = cohorts.flatMap(({ code, size, end }) => {
      // Those who made up the whole cohort say nothing of how many are to follow.
      const arrivals = this.#arrivals[code] < size ? this.#arrivals[code] : 0;
      const hasRoom = this.#limits[code] - end >= LEAST_YEARS_OF_ROOM * arrivals;
      if (hasRoom && this.#stages[code] === this.#stageOf(code)) return [];
      const spare = Math.max(LEAST_SPARE_ROWS, size >> 5, Math.min(size, YEARS_OF_ROOM * arrivals));
      return [{ code, ...this.#takeBlock(code, size + spare) }];
    });
    this.#arrivals.fill(0);
    if (taken.length > 0) await carryOut(taken.map(({ code, start }) => ({ code, start })));
    for (const { free } of taken) free();
  }

  /** Frees the rows that `persons` leavers have vacated just before the cohort's start. */
  freeFront(code: number, persons: number): void {
    const { starts, ends } = this.#store;
    const emptied = starts[code] === ends[code];
    this.#free(starts[code] - persons, emptied ? this.#limits[code] : starts[code], this.#stages[code]);
    if (emptied) starts[code] = ends[code] = this.#limits[code] = 0;
  }

  #stageOf(code: number): number {
    return this.#stageAges.findLastIndex((age) => age <= this.year - birthYearOf(code)) + 1;
  }

  /** Gives a cohort a new block. `free` gives up the old one, once the persons have left it. */
  #takeBlock(code: number, rows: number): { start: number; free(): void } {
    const [oldStart, oldLimit, oldStage] = [this.#store.starts[code], this.#limits[code], this.#stages[code]];
    const frontier = this.#allocator.frontier;
    this.#stages[code] = this.#stageOf(code);
    const start = this.#allocator.take(rows, this.#stages[code]);
    this.#growColumns(start + rows);
    this.#pristine[code] = Number(start >= frontier);
    this.#limits[code] = start + rows;
    return { start, free: () => this.#free(oldStart, oldLimit, oldStage) };
  }

  #free(start: number, end: number, stage: number): void {
    this.#allocator.release(start, end, stage);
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
      columns[index].grow(column.byteOffset + grown * column.BYTES_PER_ELEMENT);
    });
    store.refresh();
  }
}
