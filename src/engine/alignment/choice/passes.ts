import { choiceSums } from "./measure.js";
import type { ChoiceSteps, Point } from "./problem.js";

/** A part of a search: it yields shifts, is sent their sums, and ends with a result. */
export type Searching<Result> = Generator<Float64Array, Result, Float64Array>;

export function pointAt(shifts: Float64Array, sums: Float64Array, method: ChoiceSteps): Point {
  const { totals, expected, table } = choiceSums(sums, shifts.length);
  // Copies, since whoever drives the search may use the same array for the next sums.
  return { shifts, expected: expected.slice(), logTotal: totals[1], coupling: method.coupling(table, shifts.length) };
}

/** Asks for the passes after the first, and counts them against the limit. */
export class Passes {
  used = 0;

  constructor(
    private readonly method: ChoiceSteps,
    private readonly allowed: number,
  ) {}

  get exhausted(): boolean {
    return this.used >= this.allowed;
  }

  *measure(shifts: Float64Array): Searching<Point> {
    this.used++;
    return pointAt(shifts, yield shifts.slice(), this.method);
  }
}
