import { InvariantError } from "../invariant-error.js";
import { Scratch } from "../scratch.js";
import type { AnyColumns, CohortContext, Rows, Step } from "../steps/step.js";
import type { Arena } from "../store/arena.js";
import { type Cohort, NO_COHORT, type Status, withStatus } from "../store/cohort.js";
import type { Store } from "../store/store.js";
import type { Move } from "../store/transfer.js";

const rowScratch = new Scratch<Int32Array>(Int32Array);

/** One pass's work on one cohort. The moves that it asks for are added to `moves`. */
export class Visit implements CohortContext {
  readonly year: number;
  readonly cohort: Cohort;
  readonly columns: AnyColumns;
  readonly people: Store;
  readonly arena: Arena;
  readonly #moves: Move[];
  #rows: Int32Array | undefined;

  constructor(store: Store, step: Step, year: number, code: number, moves: Move[]) {
    this.year = year;
    this.cohort = store.cohort(code, year);
    this.columns = store.columnsOf(step) as AnyColumns;
    this.people = store;
    this.arena = store.arena;
    this.#moves = moves;
  }

  /** Listed only for a pass that asks for them. */
  get rows(): Rows {
    if (this.#rows) return this.#rows;
    const { start, size } = this.cohort;
    const rows = rowScratch.take(size);
    for (let index = 0; index < size; index++) rows[index] = start + index;
    this.#rows = rows;
    return rows;
  }

  readonly move = (rows: Rows, to: Status | "gone"): void => {
    const { code, status, start, end } = this.cohort;
    if (rows.length === 0 || to === status) return;
    const places = this.arena.take(rows.length, 4);
    const values = this.arena.integers(places);
    for (let index = 0; index < rows.length; index++) {
      if (rows[index] < start || rows[index] >= end) {
        throw new InvariantError("a step can move only the persons of the cohort that it works on");
      }
      values[index] = rows[index] - start;
    }
    this.#moves.push({ from: code, to: to === "gone" ? NO_COHORT : withStatus(code, to), places });
  };
}
