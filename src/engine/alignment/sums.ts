import { InvariantError } from "../invariant-error.js";

/** A plain running sum of this many persons is off by at most 1e-13 of its size. */
const PERSONS_IN_BLOCK = 1024;

/** Adds the sums of several batches element by element, in the order given. No batches give an empty array. */
export function addSums(parts: readonly Float64Array[]): Float64Array {
  const total = new Float64Array(parts.length === 0 ? 0 : parts[0].length);
  for (const part of parts) {
    if (part.length !== total.length) {
      throw new InvariantError(`Alignment sums of lengths ${total.length} and ${part.length} cannot be added.`);
    }
    for (let index = 0; index < total.length; index++) total[index] += part[index];
  }
  return total;
}

/**
 * Sums the persons from `start` up to `end` by halves. One running sum over millions of equal probabilities rounds the
 * same way each time, and drifts by far more than the usual tolerance.
 */
export function sumInBlocks(
  start: number,
  end: number,
  sumBlock: (start: number, end: number) => Float64Array,
): Float64Array {
  if (end - start <= PERSONS_IN_BLOCK) return sumBlock(start, end);
  const middle = (start + end) >>> 1;
  const total = sumInBlocks(start, middle, sumBlock);
  const second = sumInBlocks(middle, end, sumBlock);
  for (let index = 0; index < total.length; index++) total[index] += second[index];
  return total;
}

/** The sums as sent to a search. A group with no batches at all sends an empty array, which stands for zeros. */
export function receivedSums(sums: Float64Array, length: number): Float64Array {
  if (sums.length === 0) return new Float64Array(length);
  if (sums.length !== length) {
    throw new InvariantError(`An alignment search was sent ${sums.length} sums, but its method measures ${length}.`);
  }
  return sums;
}
