import { align } from "../alignment/index.js";
import type { AlignmentLimits, AlignmentMethod } from "../alignment/types.js";
import { expectedEvents } from "../draws/index.js";
import type { Lot } from "../store/arena.js";
import { type AlignmentSpec, type Attained, attained, checkedTargets, givenShifts, isAlignedIn } from "./aligning.js";
import { type AtRisk, keepRows, rowsAtRisk } from "./at-risk.js";
import { checkProbabilities } from "./probabilities.js";
import type { AnyColumns, CohortContext, Rows } from "./step.js";

/** The first half of an event or a choice: who is at risk, and with what probabilities after alignment. */
export interface Weighing extends AtRisk<AnyColumns> {
  /** The labels of a choice's outcomes, or the one label of an event. */
  readonly outcomes: readonly string[];
  readonly method: AlignmentMethod;
  readonly alignment?: AlignmentSpec<AnyColumns, number | readonly number[]>;
  probabilities(context: CohortContext, rows: Rows, out: Float64Array): void;
}

/** A cohort's probabilities, left in the arena for a later pass. */
export interface Weighed {
  readonly rows: Lot | undefined;
  readonly persons: number;
  readonly probabilities: Lot;
  readonly expected: number;
  readonly attained: Attained | undefined;
}

/** Fills `out` with the probabilities of `rows`, with any alignment that needs no other cohort. */
export function weigh(
  weighing: Weighing,
  context: CohortContext,
  rows: Rows,
  out: Float64Array,
  limits: AlignmentLimits,
): Attained | undefined {
  const { alignment, method } = weighing;
  const width = weighing.outcomes.length;
  // A probability that the step forgets must not pass as whatever the array last held.
  out.fill(Number.NaN);
  weighing.probabilities(context, rows, out);
  checkProbabilities(out, width, (index) => context.people.describe(context.columns.id[rows[index]]));
  if (!alignment) return undefined;
  if (!isAlignedIn(alignment, context.year)) {
    const shifts = givenShifts(alignment, weighing.outcomes, context);
    if (shifts.some(Boolean)) method.adjust(out, width, shifts);
    return undefined;
  }
  if (!("target" in alignment)) return undefined;
  const targets = checkedTargets(alignment.target(context, rows.length), width);
  return attained(rows.length, targets, align(method, out, width, targets, limits));
}

/** The passes that events and choices share. */
export interface WeighingPasses {
  weigh(context: CohortContext, limits: AlignmentLimits): Weighed;
  measure(context: CohortContext, common: undefined, own: Shifted): Float64Array;
  adjust(context: CohortContext, common: undefined, own: Shifted): number;
}

interface Shifted {
  readonly probabilities: Lot;
  readonly shifts: Float64Array;
}

export function weighingPasses(weighing: Weighing): Pick<WeighingPasses, keyof WeighingPasses> {
  const width = weighing.outcomes.length;
  return {
    weigh(context, limits) {
      const rows = rowsAtRisk(weighing, context);
      const probabilities = context.arena.take(rows.length * width, 8);
      const out = context.arena.floats(probabilities);
      const attained = weigh(weighing, context, rows, out, limits);
      return {
        rows: keepRows(context, rows),
        persons: rows.length,
        probabilities,
        expected: expectedEvents(out),
        attained,
      };
    },
    measure: ({ arena }, _, own) => weighing.method.measure(arena.floats(own.probabilities), width, own.shifts),
    adjust({ arena }, _, own) {
      const values = arena.floats(own.probabilities);
      weighing.method.adjust(values, width, own.shifts);
      return expectedEvents(values);
    },
  };
}
