import { LN2_HIGH, LN2_LOW, nearestExponent, timesPowerOfTwo } from "./binary.js";

/** The natural logarithm, within one unit in the last place: k ln 2 + ln(1 + f), for a small f. */
export function log(x: number): number {
  if (!(x > 0 && x < Infinity)) return x === 0 ? -Infinity : x > 0 ? x : Number.NaN;
  const k = nearestExponent(x);
  const f = timesPowerOfTwo(x, -k) - 1;
  // ln(1 + f) = 2 artanh s. Its first term is 2s = f − f²/2 + s·f²/2, in which the rounding of s weighs little.
  const s = f / (2 + f);
  const square = s * s;
  const halfSquareOfF = 0.5 * f * f;
  const small = s * (halfSquareOfF + square * (2 / 3 + square * beyondCubic(square)));
  const whole = k * LN2_HIGH;
  const leading = whole + f;
  return leading + (whole - leading + f + k * LN2_LOW + small - halfSquareOfF);
}

/** (2 artanh s − 2s − 2s³/3) / s⁵ by its series, given s², for |s| < 0.172. */
export function beyondCubic(square: number): number {
  const fourth = square * square;
  let sum = 2 / 21 + square * (2 / 23 + square * (2 / 25));
  sum = sum * fourth + (2 / 17 + square * (2 / 19));
  sum = sum * fourth + (2 / 13 + square * (2 / 15));
  sum = sum * fourth + (2 / 9 + square * (2 / 11));
  return 2 / 5 + (sum * fourth + square * (2 / 7));
}
