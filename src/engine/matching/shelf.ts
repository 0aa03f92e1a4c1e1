import { InvariantError } from "../invariant-error.js";
import type { Rows } from "../steps/step.js";

/** A set of traits is one bit each in a 32-bit integer. */
const MOST_TRAITS = 32;
export const ANY_TRAIT = -1;

/** The candidates of one place on a line, such as one age: first those of trait 0, then those of trait 1, and so on. */
export interface Shelf {
  readonly candidates: Int32Array;
  /** How many there are of each trait. */
  readonly sizes: readonly number[];
}

/** Sorts the candidates by trait into `out`, and gives the shelf's `sizes`. A cohort can do this on its own thread. */
export function shelve(candidates: Rows, traits: Rows, out: Int32Array): number[] {
  const sizes: number[] = [];
  for (let index = 0; index < candidates.length; index++) {
    const trait = traits[index];
    if (!(trait >= 0 && trait < MOST_TRAITS)) {
      throw new InvariantError(`a trait for matching must be from 0 to ${MOST_TRAITS - 1}, not ${trait}`);
    }
    while (sizes.length <= trait) sizes.push(0);
    sizes[trait]++;
  }
  const next = startsOf(sizes);
  for (let index = 0; index < candidates.length; index++) out[next[traits[index]]++] = candidates[index];
  return sizes;
}

/** Where each trait begins on a shelf. */
export function startsOf(sizes: readonly number[]): number[] {
  let start = 0;
  return sizes.map((size) => {
    start += size;
    return start - size;
  });
}
