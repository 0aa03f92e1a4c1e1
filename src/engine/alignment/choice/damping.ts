/**
 * The deviations from the goals are the slopes of one concave function of the shifts, Σj goal_j·δj − logTotal. Its
 * value tells whether a step helped, which the deviations alone cannot. If the goals cannot all be met, its top lies
 * where some shifts are full, and there the sum of the absolute deviations is as small as it can be.
 */
import { clamp } from "../limits.js";
import { deviations, isFinished, largest } from "./deviations.js";
import type { Passes, Searching } from "./passes.js";
import type { Point, Problem } from "./problem.js";
import { FULL_SHIFT } from "./shifted-rows.js";

/** A point some fraction of the way along a step. */
interface Trial {
  readonly point: Point;
  readonly fraction: number;
  readonly gain: number;
  readonly slope: number;
}

/** A step that overshoots is kept if it gained this share of what its first slope promised. */
const ENOUGH_GAIN = 0.1;
/** A step that passes the top must end where the slope is this share of the first, or the steps would zigzag. */
const LEVEL_ENOUGH = 0.5;
/** After this many cuts, any gain will do. */
const MOST_CUTS = 8;
const RELATIVE_ROUNDING = 1e-14;
const SLOPE_ROUNDING = 1e-13;

function dot(a: Float64Array, b: Float64Array): number {
  return a.reduce((sum, value, index) => sum + value * b[index], 0);
}

function moved({ shifts }: Point, step: Float64Array, fraction: number): Float64Array {
  return shifts.map((shift, outcome) => {
    const next = shift + fraction * step[outcome];
    return Math.abs(next) >= FULL_SHIFT * (1 - RELATIVE_ROUNDING) ? Math.sign(next) * FULL_SHIFT : next;
  });
}

/** Where the tangents at two trials cross. That is near the top, even if it is a sharp ridge between two plains. */
function crossing(short: Trial, long: Trial): number {
  const span = long.fraction - short.fraction;
  const share = ((long.gain - short.gain) / span - long.slope) / (short.slope - long.slope);
  return short.fraction + span * clamp(share, 0.001, 0.9);
}

/** Takes a step, and cuts it if it overshoots. Returns `from` if no gain can be had. */
export function* dampedStep(from: Point, proposed: Float64Array, problem: Problem, passes: Passes): Searching<Point> {
  const step = moved(from, proposed, 1).map((shift, outcome) => shift - from.shifts[outcome]);
  const firstSlope = dot(deviations(from, problem), step);
  // At the very top, rounding hides the slope, and there is nothing to judge the step by.
  const hidden = Math.abs(firstSlope) < SLOPE_ROUNDING * problem.persons * largest(step);
  if (hidden) return yield* passes.measure(moved(from, step, 1));
  if (!(firstSlope > 0)) return from;
  const rise = firstSlope + dot(from.expected, step);

  let short: Trial = { point: from, fraction: 0, gain: 0, slope: firstSlope };
  let long: Trial | undefined;
  for (let cuts = 0; (cuts <= MOST_CUTS || short.point === from) && !passes.exhausted; cuts++) {
    const fraction: number = long ? crossing(short, long) : 1;
    const point: Point = yield* passes.measure(moved(from, step, fraction));
    const slope = dot(deviations(point, problem), step);
    const gain = fraction * rise - (point.logTotal - from.logTotal);
    const rounding = RELATIVE_ROUNDING * (problem.persons * (1 + largest(point.shifts)) + Math.abs(point.logTotal));
    const gained = slope >= 0 || gain >= ENOUGH_GAIN * fraction * firstSlope - rounding;
    const level = Math.abs(slope) <= LEVEL_ENOUGH * firstSlope;
    if ((gained && level) || (slope >= 0 && cuts === 0) || isFinished(point, problem)) return point;
    if (slope >= 0) short = { point, fraction, gain, slope };
    else long = { point, fraction, gain, slope };
  }
  return short.point;
}
