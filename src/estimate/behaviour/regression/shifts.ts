import { exp, log } from "../../../engine/index.js";
import { sum } from "../../numbers.js";
import { dot, type Square, sweep, zeros } from "./sweep.js";

const MOST_STEPS = 200;
const PRECISION = 1e-9;

/** The part of a Newton step that cannot lower a logit's likelihood, when no log odds change by more than `reach`. */
export const damping = (reach: number): number => (reach < PRECISION ? 1 : log(1 + reach) / reach);

/** Makes each cell's row of weights sum to 1, after a factor on each outcome. */
export function rescale(weights: Float64Array, factors: ArrayLike<number>): void {
  const width = factors.length;
  for (let first = 0; first < weights.length; first += width) {
    let total = 0;
    for (let outcome = 0; outcome < width; outcome++) {
      weights[first + outcome] *= factors[outcome];
      total += weights[first + outcome];
    }
    for (let outcome = 0; outcome < width; outcome++) weights[first + outcome] /= total;
  }
}

export interface Shifts {
  /** The inverse of the information about the shifts, by outcome, and the log of that information's determinant. */
  readonly covariance: Square;
  readonly logDeterminant: number;
}

/** Shifts a stratum's probabilities, a row a cell, until they give the persons that each outcome got. */
export function fitShifts(probabilities: Float64Array, sizes: readonly number[], totals: readonly number[]): Shifts {
  const width = totals.length;
  const shifted = [...totals.keys()].filter((outcome) => totals[outcome] > 0).slice(1);
  for (let steps = 0; ; steps++) {
    const gaps = Float64Array.from(totals);
    const information = zeros(width);
    for (let cell = 0; cell < sizes.length; cell++) {
      for (const one of shifted) {
        const expected = sizes[cell] * probabilities[cell * width + one];
        gaps[one] -= expected;
        information[one][one] += expected;
        for (const other of shifted) information[one][other] -= expected * probabilities[cell * width + other];
      }
    }
    const { inverse, pivots, skipped } = sweep(information, shifted, () => PRECISION * PRECISION);
    const step = inverse.map((row) => dot(row, gaps));
    const reach = Math.max(...step) - Math.min(...step);
    if (reach < PRECISION || steps === MOST_STEPS) {
      const logs = shifted.map((outcome) => (skipped.includes(outcome) ? 0 : log(pivots[outcome])));
      return { covariance: inverse, logDeterminant: sum(logs) };
    }
    rescale(
      probabilities,
      step.map((change) => exp(change * damping(reach))),
    );
  }
}
