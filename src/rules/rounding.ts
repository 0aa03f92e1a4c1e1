import { lesser, positive } from "./unbranched.js";

const SCALES = [1, 10, 100, 1000, 10_000];

/** Halves go up. The nudge keeps a half that floating point holds as 0.4999… from going down. */
export function rounded(value: number, decimals: 0 | 1 | 2 | 3 | 4 = 0): number {
  if (decimals === 0) return Math.floor(value + 0.5 + 1e-9);
  return Math.floor(value * SCALES[decimals] + 0.5 + 1e-9) / SCALES[decimals];
}

/** One part of a monthly payment. A negative supplement is kept in the accounts, and paid as nothing. */
export function monthly(annual: number): number {
  return rounded(Math.max(0, annual) / 12);
}

/** The part of `value` that lies between two limits. */
export function between(value: number, from: number, to: number): number {
  return positive(lesser(value, to) - from);
}
