import { LN2_HIGH, LN2_LOW, timesPowerOfTwo } from "./binary.js";

/** Beyond ± this, e^x is infinity or zero in float64. */
export const EXP_RANGE = 746;

/** e^x, within one unit in the last place. */
export function exp(x: number): number {
  if (Math.abs(x) < EXP_RANGE) return expOfSum(x, 0);
  return x < 0 ? 0 : x * Infinity;
}

/** e^(high + low) for a tiny `low` and a `high` within EXP_RANGE: 2^k · e^r, where |r| ≤ ½ ln 2. */
export function expOfSum(high: number, low: number): number {
  const k = Math.floor(high * Math.LOG2E + 0.5) | 0;
  const head = high - k * LN2_HIGH;
  const tail = low - k * LN2_LOW;
  const r = head + tail;
  const leading = 1 + r;
  // What r and 1 + r rounded away joins the small terms, so that only the last addition rounds at full size.
  const lost = 1 - leading + r + (head - r + tail) * leading;
  return timesPowerOfTwo(leading + (lost + beyondLinear(r)), k);
}

/** e^r − 1 − r by Taylor's series. Terms go in pairs, which a processor can work on side by side. */
function beyondLinear(r: number): number {
  const square = r * r;
  let sum = 1 / 479001600 + r * (1 / 6227020800);
  sum = sum * square + (1 / 3628800 + r * (1 / 39916800));
  sum = sum * square + (1 / 40320 + r * (1 / 362880));
  sum = sum * square + (1 / 720 + r * (1 / 5040));
  sum = sum * square + (1 / 24 + r * (1 / 120));
  return square * (0.5 + (sum * square + r * (1 / 6)));
}
