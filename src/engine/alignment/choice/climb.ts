/**
 * The deviations from the goals are the slopes of one concave function of the shifts, Σj goal_j·δj − logTotal, so the
 * search climbs it. Its value tells whether a step helped, which the deviations alone cannot. If the goals cannot all be
 * met, the top lies where some shifts are full, and there the sum of the absolute deviations is as small as it can be.
 */
import { clamp, STEP_LIMIT, WIDENING } from "../limits.js";
import { newtonStep } from "./newton-step.js";
import type { Passes, Searching } from "./passes.js";
import type { ChoiceSteps, Point, Problem } from "./problem.js";
import { logScaling } from "./scaling.js";
import { FULL_SHIFT } from "./shifted-rows.js";

/** A step that overshoots is kept if it gained this share of what its first slope promised. */
const ENOUGH_GAIN = 0.1;
const RELATIVE_ROUNDING = 1e-14;

const dot = (a: Float64Array, b: Float64Array): number => a.reduce((sum, value, index) => sum + value * b[index], 0);
const largest = (values: Float64Array): number => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

function deviations({ expected }: Point, { goals }: Problem): Float64Array {
  return goals.map((goal, outcome) => (Number.isNaN(goal) ? 0 : goal - expected[outcome]));
}

function isTop(point: Point, problem: Problem): boolean {
  return deviations(point, problem).every(
    (deviation, outcome) =>
      Math.abs(deviation) <= problem.tolerance || point.shifts[outcome] === Math.sign(deviation) * FULL_SHIFT,
  );
}

function moved({ shifts }: Point, step: Float64Array): Float64Array {
  return shifts.map((shift, outcome) => {
    const next = shift + step[outcome];
    return Math.abs(next) >= FULL_SHIFT * (1 - RELATIVE_ROUNDING) ? Math.sign(next) * FULL_SHIFT : next;
  });
}

/** Takes a step, and damps it until it is a gain. Returns `from` if none can be had. */
function* advance(from: Point, proposed: Float64Array, problem: Problem, passes: Passes): Searching<Point> {
  let shifts = moved(from, proposed);
  while (!passes.exhausted) {
    const step = shifts.map((shift, outcome) => shift - from.shifts[outcome]);
    const firstSlope = dot(deviations(from, problem), step);
    if (!(firstSlope > 0)) break;
    const to = yield* passes.measure(shifts);
    const lastSlope = dot(deviations(to, problem), step);
    const gain = firstSlope + dot(from.expected, step) - (to.logTotal - from.logTotal);
    const rounding = RELATIVE_ROUNDING * (problem.persons * (1 + largest(shifts)) + Math.abs(to.logTotal));
    if (lastSlope >= 0 || gain >= ENOUGH_GAIN * firstSlope - rounding || isTop(to, problem)) return to;
    // The tangents at the two ends cross near the top, even if that is a sharp ridge between two plains.
    const fraction = clamp((gain - lastSlope) / (firstSlope - lastSlope), 0.001, 0.9);
    shifts = moved(
      from,
      step.map((change) => change * fraction),
    );
  }
  return from;
}

/** Takes the method's own steps while they close in quickly, and then plain Newton steps, which always get there. */
export function* climb(start: Point, problem: Problem, method: ChoiceSteps, passes: Passes): Searching<Point> {
  let point = start;
  let limit = STEP_LIMIT;
  let distance = Number.MAX_VALUE;
  let ownSteps = true;
  while (!passes.exhausted && !isTop(point, problem)) {
    const scaling = logScaling(point, problem);
    ownSteps &&= largest(scaling) <= Math.max(distance / 2, distance - 2);
    distance = largest(scaling);
    const step = ownSteps
      ? method.step(scaling, point, problem, limit)
      : newtonStep(deviations(point, problem), point, problem, limit);
    const next = yield* advance(point, step, problem, passes);
    if (next === point && !ownSteps) break;
    if (next === point) ownSteps = false;
    const taken = largest(next.shifts.map((shift, outcome) => shift - point.shifts[outcome]));
    if (taken < 0.95 * largest(step)) limit = Math.max(STEP_LIMIT, taken);
    else if (taken > 0.95 * limit) limit = Math.min(limit * WIDENING, 2 * FULL_SHIFT);
    point = next;
  }
  return point;
}
