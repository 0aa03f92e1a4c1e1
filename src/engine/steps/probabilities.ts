import { InvariantError } from "../invariant-error.js";

/** How far from 1 the probabilities of a choice may sum, through rounding. */
const SUM_TOLERANCE = 1e-9;

/** Stops the run unless each row of `width` values is a probability, or a distribution. `whose` names a row's owner. */
export function checkProbabilities(values: Float64Array, width: number, whose: (index: number) => string): void {
  const invalid = firstInvalid(values);
  if (invalid >= 0) {
    const outcome = width > 1 ? ` of outcome ${invalid % width}` : "";
    throw new InvariantError(
      `the probability${outcome} is ${values[invalid]} for ${whose(Math.floor(invalid / width))}`,
    );
  }
  if (width === 1) return;
  for (let first = 0; first < values.length; first += width) {
    let sum = 0;
    for (let outcome = 0; outcome < width; outcome++) sum += values[first + outcome];
    if (Math.abs(sum - 1) > SUM_TOLERANCE) {
      throw new InvariantError(`the probabilities sum to ${sum}, not 1, for ${whose(first / width)}`);
    }
  }
}

function firstInvalid(values: Float64Array): number {
  for (let index = 0; index < values.length; index++) if (!(values[index] >= 0 && values[index] <= 1)) return index;
  return -1;
}
