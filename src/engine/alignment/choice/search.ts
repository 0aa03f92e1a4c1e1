import { InvariantError } from "../../invariant-error.js";
import { checkLimits, workingTolerance } from "../limits.js";
import type { Aligned, AlignmentLimits } from "../types.js";
import { climb } from "./climb.js";
import { plan, withinReach } from "./goals.js";
import { choiceSums } from "./measure.js";
import { Passes, pointAt, type Searching } from "./passes.js";
import type { ChoiceSteps, Group, Point } from "./problem.js";
import { FULL_SHIFT } from "./shifted-rows.js";

/** Finds the shifts of a choice. Free outcomes keep a shift of 0. */
export function* searchChoice(method: ChoiceSteps, targets: Float64Array, limits: AlignmentLimits): Searching<Aligned> {
  checkLimits(limits);
  const width = targets.length;
  if (width < 2) throw new InvariantError(`A choice has a target for each of two or more outcomes, not ${width}.`);
  const sums = yield new Float64Array(width);
  const { totals, possible, certain } = choiceSums(sums, width);
  const tolerance = workingTolerance(limits, totals[0]);
  const group: Group = { persons: totals[0], possible: possible.slice(), certain: certain.slice(), tolerance };
  const meets = ({ expected }: Point, wanted: Float64Array): boolean =>
    wanted.every((total, outcome) => Number.isNaN(total) || Math.abs(total - expected[outcome]) <= tolerance);

  const passes = new Passes(method, limits.maxIterations);
  const first = pointAt(new Float64Array(width), sums, method);
  let point = first;
  if (!meets(first, targets) && !passes.exhausted) {
    const { goals, start, totals: planned } = plan(targets, group);
    const someoneChooses = group.possible.some((most, outcome) => most > group.certain[outcome]);
    if (!someoneChooses) point = { ...first, shifts: start };
    else if (start.some((shift) => shift !== 0)) point = yield* passes.measure(start);
    point = yield* climb(point, { ...group, goals }, method, passes);
    // Some outcomes can be out of reach together, though each is within reach alone. Sharing in proportion may then
    // have taken from the wrong ones, so the search goes on for the targets as they were given.
    const reachable = withinReach(targets, group);
    const negligible = reachable.every((total, outcome) => !(Math.abs(total - planned[outcome]) > tolerance));
    if (negligible || !meets(point, planned))
      point = yield* climb(point, { ...group, goals: reachable }, method, passes);
  }
  return {
    shifts: point.shifts.map((shift) => (Math.abs(shift) === FULL_SHIFT ? shift * Infinity : shift)),
    before: first.expected,
    after: point.expected.slice(),
    iterations: passes.used,
    met: meets(point, targets),
  };
}
