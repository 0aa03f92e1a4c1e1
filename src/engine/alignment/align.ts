import type { Aligned, AlignmentLimits, AlignmentMethod } from "./types.js";

/** Aligns one batch to its targets, in place. */
export function align(
  method: AlignmentMethod,
  probabilities: Float64Array,
  width: number,
  targets: Float64Array,
  limits: AlignmentLimits,
): Aligned {
  const search = method.search(targets, limits);
  let turn = search.next();
  while (!turn.done) turn = search.next(method.measure(probabilities, width, turn.value));
  method.adjust(probabilities, width, turn.value.shifts);
  return turn.value;
}
