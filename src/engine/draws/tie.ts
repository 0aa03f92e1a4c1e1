/** The arithmetic that makes the batches of a binomial draw act as one running sum. */

const LARGEST_START = 1 - Number.EPSILON / 2;

/** The sum of the probabilities (Manual 4.1.3). */
export function expectedEvents(probabilities: Float64Array): number {
  let sum = 0;
  for (let position = 0; position < probabilities.length; position++) sum += probabilities[position];
  return sum;
}

/** floor(start + expected), but never the extra event that comes of rounding a start just below 1 upwards. */
export function tiedEvents(start: number, expected: number): number {
  return Math.min(Math.floor(start + expected), Math.ceil(expected));
}

/**
 * Each batch's start, which is what the running sum has left over after the batches before it, and the `carry` left
 * after the last. If `first` is uniform on [0, 1), so is every start.
 */
export function tieStarts(first: number, expected: ArrayLike<number>): { starts: Float64Array; carry: number } {
  const starts = new Float64Array(expected.length);
  let carry = first;
  for (let batch = 0; batch < expected.length; batch++) {
    starts[batch] = carry;
    carry = Math.min(carry + expected[batch] - tiedEvents(carry, expected[batch]), LARGEST_START);
  }
  return { starts, carry };
}
