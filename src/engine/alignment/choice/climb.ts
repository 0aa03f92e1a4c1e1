import { STEP_LIMIT, WIDENING } from "../limits.js";
import { dampedStep } from "./damping.js";
import { deviations, isFinished, largest } from "./deviations.js";
import { newtonStep } from "./newton-step.js";
import type { Passes, Searching } from "./passes.js";
import type { ChoiceSteps, Point, Problem } from "./problem.js";
import { logScaling } from "./scaling.js";
import { FULL_SHIFT } from "./shifted-rows.js";

/** A step counts as taken in full from this share of it. */
const IN_FULL = 0.95;

/**
 * Moves the shifts towards the goals. The method's own steps are the faster near an ordinary solution, and are taken
 * while they close in quickly. Plain Newton steps follow, which also cope with goals that cannot be met.
 */
export function* climb(start: Point, problem: Problem, method: ChoiceSteps, passes: Passes): Searching<Point> {
  let point = start;
  let limit = STEP_LIMIT;
  let limits = new Float64Array(start.shifts.length).fill(limit);
  let lastChange = new Float64Array(start.shifts.length);
  let distance = Number.MAX_VALUE;
  let ownSteps = true;
  while (!passes.exhausted && !isFinished(point, problem)) {
    const scaling = logScaling(point, problem);
    // A step that was held to the limit cannot be expected to halve a long distance.
    ownSteps &&= largest(scaling) <= Math.max(distance / 2, distance - STEP_LIMIT / 2);
    distance = largest(scaling);
    const step = ownSteps
      ? method.step(scaling, point, problem, limits)
      : newtonStep(deviations(point, problem), point, problem, limits);
    const next = yield* dampedStep(point, step, problem, passes);
    if (next === point && !ownSteps) break;
    if (next === point) ownSteps = false;
    const change = next.shifts.map((shift, outcome) => shift - point.shifts[outcome]);
    const taken = largest(change);
    if (taken < IN_FULL * largest(step)) limit = Math.max(STEP_LIMIT, taken);
    else if (taken > IN_FULL * limit) limit = Math.min(limit * WIDENING, 2 * FULL_SHIFT);
    // A shift that swings back and forth is held closer, so that it does not keep cutting the steps of the others.
    limits = change.map((own, outcome) =>
      own * lastChange[outcome] < 0 ? Math.max(STEP_LIMIT, Math.abs(own) / 2) : limit,
    );
    lastChange = change;
    point = next;
  }
  return point;
}
