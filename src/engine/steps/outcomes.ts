import { settleUndecided } from "../draws/index.js";
import type { Undecided } from "../draws/types.js";
import type { Lot } from "../store/arena.js";
import { type AtRisk, keptRows } from "./at-risk.js";
import type { AnyColumns, CohortContext, Draw, Rows, SerialContext } from "./step.js";

/** What the two kinds of choice share. */
export interface OutcomeSpec<C> extends AtRisk<C> {
  /** The label of each outcome, from 0. There are at least two. */
  readonly outcomes: readonly string[];
  /** Changes the persons at risk in one cohort: `rows[i]` got `outcomes[i]`. */
  apply(context: CohortContext<C>, rows: Rows, outcomes: Readonly<Int32Array>): void;
}

interface Settled {
  readonly rows: Lot | undefined;
  readonly outcomes: Lot;
}

export interface Chosen extends Settled {
  readonly undecided: Undecided;
}

/** Decides, in cohort order, for the few persons whom each cohort left over. This is what ties the totals together. */
export function settle({ arena }: SerialContext, { key }: Draw, chosen: readonly Chosen[], width: number): Settled[] {
  const decided = settleUndecided(
    key,
    chosen.map(({ undecided }) => undecided),
    width,
  );
  return chosen.map(({ rows, outcomes, undecided }, cohort) => {
    const all = arena.integers(outcomes);
    undecided.positions.forEach((position, index) => {
      all[position] = decided[cohort][index];
    });
    return { rows, outcomes };
  });
}

/** The pass that applies a cohort's outcomes, and counts them. */
export function applyPass(
  spec: OutcomeSpec<AnyColumns>,
): (context: CohortContext, common: undefined, own: Settled) => number[] {
  return (context, _, own) => {
    const outcomes = context.arena.integers(own.outcomes);
    const counts = spec.outcomes.map(() => 0);
    for (let index = 0; index < outcomes.length; index++) counts[outcomes[index]]++;
    spec.apply(context, keptRows(context, own.rows), outcomes);
    return counts;
  };
}
