import { type Person, personAt } from "./person.js";
import type { Block, CopiedState, LiveState } from "./state.js";

/** One step in one year: everyone before it and after it. */
export class Change {
  readonly year: number;
  readonly before: CopiedState;
  readonly after: LiveState;
  readonly #joined = new Map<Block, number[]>();

  constructor(before: CopiedState, after: LiveState) {
    this.year = after.year;
    this.before = before;
    this.after = after;
  }

  /** The rows of those who joined one of `after`'s cohorts in the step. */
  joined(block: Block): readonly number[] {
    const known = this.#joined.get(block);
    if (known) return known;
    const { before, after } = this;
    const rows = after.rowsUnlike(before, block).filter((row) => before.cohortOf(after.ids[row]) !== block.code);
    this.#joined.set(block, rows);
    return rows;
  }

  /** A person as the step left them, for a message. */
  describe(id: number): string {
    return `${this.after.people.describe(id)} in ${this.year}`;
  }

  /** Those who became residents in the step, by birth or otherwise, as they are after it. */
  newResidents<Name extends string>(): Person<Name>[] {
    return this.after.blocks
      .filter(({ status }) => status === "resident")
      .flatMap((block) => this.joined(block).map((row) => personAt<Name>(this.after, row, block.code)));
  }
}

/** For what a covariate or an outcome needs to know of the whole population, such as who has children. */
export function oncePerStep<Value>(derive: (change: Change) => Value): (change: Change) => Value {
  // It goes with its step. That of the base year, when everyone is new, would otherwise be held to the end.
  const known = new WeakMap<Change, Value>();
  return (change) => {
    const value = known.get(change);
    if (value !== undefined) return value;
    const derived = derive(change);
    known.set(change, derived);
    return derived;
  };
}

/** What a covariate or an outcome is derived from. */
export type Derived<Name extends string, Value> = (before: Person<Name>, after: Person<Name>, change: Change) => Value;
