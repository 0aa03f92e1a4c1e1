import type { Change } from "./change.js";
import { type Person, personAt } from "./person.js";
import type { Block, LiveState, State } from "./state.js";

/** The two records of one person after another, through the rows of one cohort. */
export class Pair<Name extends string> {
  readonly before: Person<Name>;
  readonly after: Person<Name>;
  readonly #state: LiveState;
  readonly #ids: Readonly<Int32Array>;
  readonly #idsAfter: Readonly<Int32Array>;
  readonly #code: number;
  readonly #start: number;
  readonly #end: number;

  constructor(subjects: State, { code }: Block, { after }: Change) {
    this.before = personAt(subjects, 0, code);
    this.after = personAt(after, 0, code);
    this.#state = after;
    this.#ids = subjects.ids;
    this.#idsAfter = after.ids;
    this.#code = code;
    this.#start = after.rowsOf(code).start;
    this.#end = after.rowsOf(code).end;
  }

  /** Most persons keep their row, and the directory, whose reads are scattered, is asked only about the rest. */
  moveTo(row: number): void {
    const id = this.#ids[row];
    const stayed = row >= this.#start && row < this.#end && this.#idsAfter[row] === id;
    this.before.atRow = row;
    this.after.atRow = stayed ? row : this.#state.rowOf(id);
    this.after.inCohort = stayed ? this.#code : this.#state.cohortOf(id);
  }
}
