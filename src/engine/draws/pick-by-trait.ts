import { InvariantError } from "../invariant-error.js";
import { uniform } from "../random/hash.js";
import { Scratch } from "../scratch.js";
import type { Batch } from "./types.js";

const NO_TRAIT = -1;
const scratch = new Scratch<Int32Array>(Int32Array);

/**
 * Picks `wanted[trait]` persons at random from each class of `traits`, or all of a class that has too few (Manual
 * 4.8). Writes their positions to `chosen`, ascending, and returns how many they are. `wanted` is reduced by those
 * found, so that what is left can be sought in another cohort. A trait of -1 is never picked.
 */
export function pickByTrait(batch: Batch, traits: Int32Array, wanted: Int32Array, chosen: Int32Array): number {
  const { key, personKeys } = batch;
  const size = personKeys.length;
  const unseen = scratch.atLeast(wanted.length).fill(0, 0, wanted.length);
  for (let position = 0; position < size; position++) {
    const trait = traits[position];
    if (trait >= 0 && trait < wanted.length) unseen[trait]++;
    else if (trait !== NO_TRAIT) {
      throw new InvariantError(
        `The person at position ${position} has trait ${trait}, but there are ${wanted.length} classes of traits.`,
      );
    }
  }

  // Selection sampling: with the chance (still wanted) / (still unseen), every subset of a class is equally likely.
  let count = 0;
  for (let position = 0; position < size; position++) {
    const trait = traits[position];
    if (trait === NO_TRAIT || wanted[trait] <= 0) continue;
    if (uniform(key.high, key.low, personKeys[position]) * unseen[trait]-- < wanted[trait]) {
      wanted[trait]--;
      chosen[count++] = position;
    }
  }
  return count;
}
