import { type Evidence, type Test, WANTED_SHARE } from "../evidence.js";
import type { Coefficient } from "../files/coefficients.js";
import type { Information } from "../statistics/normal-equations.js";

/** How one coefficient's error is estimated: as the scores times these weights, whose own weight is its variance. */
export interface Contrast {
  readonly index: number;
  readonly weights: Float64Array;
  readonly isJoint: boolean;
}

export type Figures = Pick<Test, "estimate" | "standardError" | "pValue" | "visibleAt">;

/** A term is judged on its own if estimating the others too would multiply its variance by more than this. */
const MOST_INFLATION = 10;

/**
 * A line for each coefficient of a regression. They are estimated together, so that an error shows in its own term.
 * But a term that adds up to others, or whose reference group is small, would then say little, and is instead tested
 * with the others held at the file's values. The choice rests on the covariates and not on the outcomes.
 */
export function coefficientEvidence(
  coefficients: readonly Coefficient[],
  information: Information,
  covariance: readonly Float64Array[],
  measure: (contrast: Contrast) => Figures,
  wantedAtZero = WANTED_SHARE,
): Evidence[] {
  return coefficients.flatMap(({ label: term, value: file }, index): Evidence[] => {
    if (file === -Infinity) return [];
    if (information.isAbsorbed(index)) return [{ term, file, verdict: "absorbed", note: "alignment cancels it" }];
    if (!information.isInformed(index)) return [{ term, file, verdict: "inconclusive", note: "no cases to judge by" }];
    const wanted = WANTED_SHARE * Math.abs(file) || wantedAtZero;
    const inflation = covariance[index][index] * information.at(index, index);
    if (inflation > 0 && inflation <= MOST_INFLATION) {
      return [{ term, file, wanted, ...measure({ index, weights: covariance[index], isJoint: true }) }];
    }
    const weights = new Float64Array(information.size).fill(1 / information.at(index, index), index, index + 1);
    return [{ term, file, wanted, ...measure({ index, weights, isJoint: false }), note: "other terms held" }];
  });
}
