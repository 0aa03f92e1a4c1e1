import { InvariantError } from "../../invariant-error.js";
import { exp } from "../../maths/index.js";
import { clamp } from "../limits.js";

/** A shift of this size takes every float64 strictly between 0 and 1 to exactly 0 or 1, as an infinite one would. */
export const FULL_SHIFT = 1400;

/** e^(δ/2). The factor is applied in two halves, because a tiny probability may need one too large for float64. */
export function halfFactor(width: number, shifts: Float64Array): number {
  if (width !== 1 || shifts.length !== 1) {
    throw new InvariantError(`An event is aligned with width 1 and one shift, not ${width} and ${shifts.length}.`);
  }
  if (Number.isNaN(shifts[0])) throw new InvariantError("An event cannot be adjusted by a shift of NaN.");
  return exp(clamp(shifts[0], -FULL_SHIFT, FULL_SHIFT) / 2);
}

/** A probability that is not strictly between 0 and 1, and which no shift moves. */
export function settled(probability: number, position: number): number {
  if (probability === 0 || probability === 1) return probability;
  throw new InvariantError(`Cannot align the probability ${probability} at position ${position}: it is not in [0, 1].`);
}
