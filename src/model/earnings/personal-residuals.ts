import { defineResidual, type Step } from "../../engine/index.js";
import { OF_WORKING_AGE } from "../labour/at-risk.js";
import { working } from "../labour/attributes.js";
import { DRAWN, FROM_HISTORY, RESIDUALS } from "./attributes.js";
import { visibleShare, workersWithoutResiduals } from "./observed-residuals.js";
import type { EarningsRelation } from "./relation.js";

/** A variance takes two observations. */
const LEAST_HISTORY = 2;

/**
 * In the first simulated year of work, a person gets a permanent residual and a variance for the transitory one: from
 * the observed residuals if there are any to speak of, and otherwise drawn as a pair (Manual 4.7).
 */
export function personalResiduals({ permanent, spread, autocorrelation }: EarningsRelation): Step {
  const varianceAt = (share: number): number => spread(share) * spread(share);
  const [least, greatest] = [varianceAt(0), varianceAt(1)];
  return defineResidual({
    name: "earnings.personal_residuals",
    cohorts: OF_WORKING_AGE,
    reads: [working],
    writes: RESIDUALS,
    paired: true,
    who: workersWithoutResiduals,
    apply({ columns }, rows, first, second) {
      for (let index = 0; index < rows.length; index++) {
        const row = rows[index];
        const years = columns.observedWorkYears[row];
        if (years >= LEAST_HISTORY) {
          const variance = columns.transitoryVariance[row] / visibleShare(years, autocorrelation);
          columns.transitoryVariance[row] = Math.max(least, Math.min(greatest, variance));
          columns.residualSource[row] = FROM_HISTORY;
          continue;
        }
        const drawn = permanent(first[index]);
        // What the drawn residual leaves of a single observed one is transitory, so earnings carry on from there.
        if (years > 0) columns.transitoryResidual[row] = columns.permanentResidual[row] - drawn;
        columns.permanentResidual[row] = drawn;
        columns.transitoryVariance[row] = varianceAt(second[index]);
        columns.residualSource[row] = DRAWN;
      }
    },
  });
}
