/**
 * The outcome in whose part of the unit interval `point` lies, for the row of `width` probabilities at `offset`. If
 * rounding leaves the row's sum short of the point, it is the last outcome that is possible.
 */
export function outcomeAt(point: number, probabilities: Float64Array, offset: number, width: number): number {
  let sum = 0;
  let last = 0;
  for (let outcome = 0; outcome < width; outcome++) {
    const probability = probabilities[offset + outcome];
    sum += probability;
    if (point < sum) return outcome;
    if (probability > 0) last = outcome;
  }
  return last;
}
