import { InvariantError } from "../../invariant-error.js";
import { checkLimits, WIDENING, workingTolerance } from "../limits.js";
import { receivedSums } from "../sums.js";
import type { Aligned, AlignmentLimits } from "../types.js";
import { FULL_SHIFT } from "./shift.js";

/** What sets one method for events apart from another in the search. */
export interface EventSteps {
  /**
   * How many sums are measured. The first three are the persons with probability 1, the persons strictly between 0
   * and 1, and the expected events among the latter.
   */
  readonly sumCount: number;
  readonly firstLimit: number;
  /** The change of shift that should give `wanted` events among the uncertain persons. */
  step(sums: Float64Array, wanted: number): number;
  /** Whether that change is known to hit the target, so that no pass need confirm it. */
  isExact(sums: Float64Array, step: number): boolean;
}

/** A well-behaved search is over by now. Later steps must at least halve, or they are overruled. */
const TRUSTED_STEPS = 8;

/** Finds the one shift of an event: Newton's steps, kept between the shifts known to give too few and too many. */
export function* searchEvent(
  method: EventSteps,
  targets: Float64Array,
  limits: AlignmentLimits,
): Generator<Float64Array, Aligned, Float64Array> {
  checkLimits(limits);
  if (targets.length !== 1) throw new InvariantError(`An event has one target, not ${targets.length}.`);
  let sums = receivedSums(yield Float64Array.of(0), method.sumCount);
  const [certain, uncertain, initial] = sums;
  const tolerance = workingTolerance(limits, certain + uncertain);
  const wanted = targets[0] - certain;
  const result = (shift: number, expected: number, iterations: number): Aligned => ({
    shifts: Float64Array.of(shift),
    before: Float64Array.of(certain + initial),
    after: Float64Array.of(certain + expected),
    iterations,
    met: Number.isNaN(wanted) || Math.abs(wanted - expected) <= tolerance,
  });

  if (Number.isNaN(wanted) || (uncertain === 0 && Math.abs(wanted) <= tolerance)) return result(0, initial, 0);
  if (wanted <= 0) return result(-Infinity, 0, 0);
  if (wanted >= uncertain) return result(Infinity, uncertain, 0);

  let best = { shift: 0, expected: initial };
  let [shift, tooFew, tooMany] = [0, -FULL_SHIFT, FULL_SHIFT];
  let [limit, lastSize] = [method.firstLimit, Infinity];
  let iterations = 0;
  while (Math.abs(wanted - best.expected) > tolerance && iterations < limits.maxIterations) {
    const direction = Math.sign(wanted - sums[2]);
    if (direction > 0) tooFew = shift;
    else tooMany = shift;
    const step = method.step(sums, wanted);
    if (method.isExact(sums, step)) return result(shift + step, wanted, iterations + 1);

    // Where the slope has vanished the step is NaN or wild, and only its direction is known.
    let size = Math.min(step * direction > 0 ? Math.abs(step) : Infinity, limit);
    const room = tooMany - tooFew;
    const overshot = tooFew > -FULL_SHIFT && tooMany < FULL_SHIFT;
    if (size === limit) limit *= WIDENING;
    if (iterations >= TRUSTED_STEPS && size > lastSize / 2) size = overshot ? room / 2 : Math.max(size, 2 * lastSize);
    // Damping: a step to or past a shift already tried would start an oscillation.
    if (size >= room) size = room / 2;
    if (shift + direction * size === shift) break;

    shift += direction * size;
    lastSize = size;
    iterations++;
    sums = receivedSums(yield Float64Array.of(shift), method.sumCount);
    if (Math.abs(wanted - sums[2]) < Math.abs(wanted - best.expected)) best = { shift, expected: sums[2] };
  }
  return result(best.shift, best.expected, iterations);
}
