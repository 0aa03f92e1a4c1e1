import type { Evidence } from "../evidence.js";
import type { Coefficient } from "../files/coefficients.js";
import type { LogitRegression } from "../statistics/logit-regression.js";
import { dot } from "../statistics/normal-equations.js";
import { beyond, scoreTail, visibleExcess } from "../statistics/tails.js";
import { coefficientEvidence } from "./coefficient-evidence.js";

/** The first-order bias falls short where a stratum is a pair of unlike persons: by a third, at odds of 7 to 1. */
const BIAS_MARGIN = 1.5;

/** Tests each coefficient by its efficient score at the file's values, which needs no fit to converge. */
export function logitEvidence(coefficients: readonly Coefficient[], regression: LogitRegression): Evidence[] {
  const { atFile, covariance, fit } = regression.finish();
  const evidence = coefficientEvidence(coefficients, atFile.information, covariance, ({ index, weights, isJoint }) => {
    const variance = 1 / weights[index];
    const error = dot(weights, atFile.score);
    const slack = BIAS_MARGIN * Math.abs(dot(weights, atFile.bias)) * variance;
    return {
      estimate: isJoint ? fit.estimates[index] : coefficients[index].value + error,
      standardError: isJoint ? fit.standardErrors[index] : Math.sqrt(weights[index]),
      pValue: scoreTail(beyond(error * variance, slack), variance),
      // An error is hardest to see where it makes a rare outcome rarer.
      visibleAt: (level) => -Math.log1p(-Math.min(1, (visibleExcess(variance, level) + 2 * slack) / variance)),
    };
  });
  return evidence.map((line) => (fit.isOneStep && !line.note ? { ...line, note: "one-step estimate" } : line));
}
