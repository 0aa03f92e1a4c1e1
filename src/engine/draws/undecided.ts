import type { Undecided } from "./types.js";

/** What `outcomes` holds for a person who is returned as undecided. */
export const NO_OUTCOME = -1;

export const NONE_UNDECIDED: Undecided = { positions: new Int32Array(0), probabilities: new Float64Array(0) };

/** Room for `count` undecided persons, in memory of its own since it crosses threads. */
export function newUndecided(count: number, width: number): Undecided {
  if (count === 0) return NONE_UNDECIDED;
  return { positions: new Int32Array(count), probabilities: new Float64Array(count * width) };
}
