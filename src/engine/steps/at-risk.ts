import type { Batch, Key } from "../draws/types.js";
import { subkey } from "../random/hash.js";
import { Scratch } from "../scratch.js";
import type { Lot } from "../store/arena.js";
import type { CohortSelection } from "../store/cohort.js";
import type { CohortContext, Rows } from "./step.js";

/** Who faces a draw. */
export interface AtRisk<C> {
  readonly cohorts: CohortSelection;
  /** Writes the rows at risk to `rows`, ascending, and returns how many they are. Without it, everyone is at risk. */
  who?(context: CohortContext<C>, rows: Int32Array): number;
}

const selected = new Scratch<Int32Array>(Int32Array);
const gatheredKeys = new Scratch<Int32Array>(Int32Array);

export function rowsAtRisk<C>({ who }: AtRisk<C>, context: CohortContext<C>): Rows {
  if (!who) return context.rows;
  const rows = selected.take(context.cohort.size);
  return rows.subarray(0, who(context, rows));
}

/** Keeps rows for a later pass. A whole cohort needs no copy. */
export function keepRows(context: CohortContext, rows: Rows): Lot | undefined {
  return rows.length === context.cohort.size ? undefined : context.arena.keep(rows);
}

export function keptRows(context: CohortContext, kept: Lot | undefined): Rows {
  return kept ? context.arena.integers(kept) : context.rows;
}

type Keyed = CohortContext<{ readonly key: Rows }>;

/** The batch of some rows, or of all. Its key holds the cohort, so residents and emigrants never share a draw. */
export function batchOf({ cohort, columns }: Keyed, key: Key, rows?: Rows): Batch {
  const cohortKey = subkey(key, cohort.code);
  if (!rows || rows.length === cohort.size) {
    return { key: cohortKey, personKeys: columns.key.subarray(cohort.start, cohort.end) };
  }
  const personKeys = gatheredKeys.take(rows.length);
  for (let index = 0; index < rows.length; index++) personKeys[index] = columns.key[rows[index]];
  return { key: cohortKey, personKeys };
}
