import type { Point, Problem } from "./problem.js";
import { FULL_SHIFT } from "./shifted-rows.js";

export function largest(values: Float64Array): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

/** How many persons each outcome lacks. */
export function deviations({ expected }: Point, { goals }: Problem): Float64Array {
  return goals.map((goal, outcome) => (Number.isNaN(goal) ? 0 : goal - expected[outcome]));
}

/**
 * Whether every outcome has met its goal, or has a full shift towards it. The deviations are added up, since small ones
 * could otherwise pile up on an outcome whose shift is full.
 */
export function isFinished(point: Point, problem: Problem): boolean {
  const curable = deviations(point, problem).filter(
    (deviation, outcome) => point.shifts[outcome] !== Math.sign(deviation) * FULL_SHIFT,
  );
  return curable.reduce((sum, deviation) => sum + Math.abs(deviation), 0) <= problem.tolerance;
}
