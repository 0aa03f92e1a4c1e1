import type { Point, Problem } from "./problem.js";
import { FULL_SHIFT } from "./shifted-rows.js";
import { solveCoupled } from "./solve-coupled.js";

/** An outcome seldom reaches or leaves its limit more than twice. The cap stops a cycle caused by rounding. */
const ROUNDS_PER_OUTCOME = 6;

/**
 * The change of shifts that removes `deviations` by the derivatives at `point` (Manual 4.9.7), with no shift changed by
 * more than its limit or taken past FULL_SHIFT. When an outcome is stopped, the others are solved for again: merely
 * cutting its step would spoil theirs.
 */
export function newtonStep(
  deviations: Float64Array,
  point: Point,
  problem: Problem,
  limits: Float64Array,
): Float64Array {
  const { shifts, coupling } = point;
  const width = shifts.length;
  const steered = [...shifts.keys()].filter((outcome) => !Number.isNaN(problem.goals[outcome]));
  const end = (outcome: number, direction: number): number =>
    direction > 0
      ? Math.min(limits[outcome], FULL_SHIFT - shifts[outcome])
      : Math.max(-limits[outcome], -FULL_SHIFT - shifts[outcome]);
  const negligible = problem.tolerance / (4 * width);
  // Where nothing responds, this slight pull lets a real deviation run to the limit and holds rounding noise still.
  const anchor = negligible / Math.max(...limits);
  const step = new Float64Array(width);
  const remaining = (): Float64Array =>
    step.map((own, outcome) =>
      step.reduce(
        (left, others, other) => left - coupling[outcome * width + other] * (own - others),
        deviations[outcome] - anchor * own,
      ),
    );

  /** The direction in which each stopped outcome was going. */
  const stopped = new Map<number, number>();
  for (let round = 0; round < ROUNDS_PER_OUTCOME * width; round++) {
    const moving = steered.filter((outcome) => !stopped.has(outcome));
    const change = solveCoupled(coupling, anchor, remaining(), moving);
    let [fraction, blocked] = [1, -1];
    for (const outcome of moving) {
      const reach = Math.abs((end(outcome, change[outcome]) - step[outcome]) / change[outcome]);
      if (reach < fraction) [fraction, blocked] = [reach, outcome];
    }
    for (const outcome of moving) step[outcome] += fraction * change[outcome];
    if (blocked >= 0) {
      step[blocked] = end(blocked, change[blocked]);
      stopped.set(blocked, Math.sign(change[blocked]));
      continue;
    }
    const left = remaining();
    const turning = [...stopped].find(([outcome, direction]) => left[outcome] * direction < -negligible);
    if (turning === undefined) break;
    stopped.delete(turning[0]);
  }
  return step;
}
