import { InvariantError } from "../invariant-error.js";
import type { AlignmentLimits } from "./types.js";

/** The most that a shift changes in one step (Manual 4.9.6). */
export const STEP_LIMIT = 3;

/**
 * How much the limit widens after a full step that still fell short. With a fixed limit, a probability of 1e-300 would
 * be 230 passes away from mattering.
 */
export const WIDENING = 4;

const ROUNDING_PER_PERSON = 2e-13;

export function checkLimits({ tolerance, maxIterations }: AlignmentLimits): void {
  if (!(tolerance >= 0 && tolerance < Infinity)) {
    throw new InvariantError(`The tolerance of an alignment must be a finite number from 0 up, not ${tolerance}.`);
  }
  if (!(Number.isInteger(maxIterations) && maxIterations >= 0)) {
    throw new InvariantError(
      `The iteration limit of an alignment must be a whole number from 0 up, not ${maxIterations}.`,
    );
  }
}

/** The tolerance asked for, but no finer than sums over this many persons can resolve. */
export function workingTolerance(limits: AlignmentLimits, persons: number): number {
  return Math.max(limits.tolerance, ROUNDING_PER_PERSON * Math.max(persons, 1));
}

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(Math.max(value, lowest), highest);
}
