/** Persons who share their probabilities. Outcome 0 is the reference, and for an event it is "no". */
export interface Alike {
  readonly persons: number;
  readonly probabilities: ArrayLike<number>;
}

const MOST_ROUNDS = 500;
const RELATIVE_TOLERANCE = 1e-9;

/**
 * The factor on each outcome's odds at which the cells' expected totals are `totals`: what a logistic alignment does,
 * found by iterative proportional fitting and so by another road than the engine's.
 */
export function oddsFactors(cells: readonly Alike[], totals: ArrayLike<number>): number[] {
  const width = totals.length;
  const factors = Array.from(totals, (total): number => (total > 0 ? 1 : 0));
  const expected = factors.map(() => 0);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    expected.fill(0);
    for (const { persons, probabilities } of cells) {
      let sum = 0;
      for (let outcome = 0; outcome < width; outcome++) sum += probabilities[outcome] * factors[outcome];
      const weight = persons / sum;
      for (let outcome = 0; outcome < width; outcome++) expected[outcome] += weight * probabilities[outcome];
    }
    let largestChange = 0;
    for (let outcome = 0; outcome < width; outcome++) {
      if (factors[outcome] === 0) continue;
      const factor = totals[outcome] / expected[outcome];
      largestChange = Math.max(largestChange, Math.abs(factor / factors[outcome] - 1));
      factors[outcome] = factor;
    }
    if (largestChange < RELATIVE_TOLERANCE) break;
  }
  return factors;
}

/** Writes the probabilities after each outcome's odds are multiplied by its factor. */
export function shift(probabilities: ArrayLike<number>, factors: readonly number[], out: Float64Array): Float64Array {
  let sum = 0;
  for (let outcome = 0; outcome < factors.length; outcome++) sum += probabilities[outcome] * factors[outcome];
  for (let outcome = 0; outcome < factors.length; outcome++) {
    out[outcome] = (probabilities[outcome] * factors[outcome]) / sum;
  }
  return out;
}

export function withOddsTimes(probability: number, factor: number): number {
  return (probability * factor) / (1 - probability + probability * factor);
}
