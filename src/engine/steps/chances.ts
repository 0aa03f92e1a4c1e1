import type { Directory } from "../store/store.js";
import type { CohortContext, Rows } from "./step.js";

/** What one person faced in a draw, after alignment. An event has one probability and no outcomes. */
export interface Chances {
  readonly draw: string;
  readonly probabilities: readonly number[];
  readonly outcomes?: readonly string[];
}

interface Watch {
  readonly id: number;
  tell(chances: Chances): void;
}

const watches = new WeakMap<Directory, Watch>();

/** Reports each draw that a person faces from now on. The run must have no threads, since they have stores of their own. */
export function watchChances(people: Directory, id: number, tell: Watch["tell"]): void {
  watches.set(people, { id, tell });
}

/** Called just before a draw. `rows[i]` has the probabilities in row `groups[i]` of the table, or else in its row i. */
export function noteChances(
  { people }: Pick<CohortContext, "people">,
  { name, outcomes }: { readonly name: string; readonly outcomes?: readonly string[] },
  rows: Rows,
  table: Float64Array,
  groups?: Rows,
): void {
  const watch = watches.get(people);
  const index = watch ? rows.indexOf(people.rowOf(watch.id)) : -1;
  if (index < 0) return;
  const width = outcomes?.length ?? 1;
  const first = (groups?.[index] ?? index) * width;
  watch?.tell({ draw: name, probabilities: [...table.subarray(first, first + width)], outcomes });
}

export const isWatched = ({ people }: Pick<CohortContext, "people">): boolean => watches.has(people);
