import { LN2_HIGH, LN2_LOW, nearestExponent, timesPowerOfTwo } from "./binary.js";
import { EXP_RANGE, expOfSum } from "./exp.js";
import { beyondCubic } from "./log.js";
import { productError, sumError } from "./rounding-errors.js";

/** What the float64 nearest to 2/3 lacks. */
const TWO_THIRDS_LOW = 3.700743415417188e-17;

/** base to the power of exponent, within two units in the last place, with the special values of `Math.pow`. */
export function pow(base: number, exponent: number): number {
  if (exponent === 0) return 1;
  if (Number.isNaN(base) || Number.isNaN(exponent)) return Number.NaN;
  const size = Math.abs(base);
  if (size === 1 && !Number.isFinite(exponent)) return Number.NaN;
  const negative = base < 0 || Object.is(base, -0);
  const sign = negative && Math.abs(exponent % 2) === 1 ? -1 : 1;
  if (size === 0 || size === Infinity || !Number.isFinite(exponent)) {
    return sign * (size > 1 === exponent > 0 ? Infinity : 0);
  }
  if (negative && !Number.isInteger(exponent)) return Number.NaN;
  return size === 1 ? sign : sign * positivePower(size, exponent);
}

/**
 * e^(exponent · ln base). The exponential magnifies an error in the logarithm up to 700 times, so this follows `log`
 * but keeps each large term as a rounded value and a low part.
 */
function positivePower(base: number, exponent: number): number {
  const k = nearestExponent(base);
  const f = timesPowerOfTwo(base, -k) - 1;

  const divisor = 2 + f;
  const s = f / divisor;
  const back = s * divisor;
  const sLow = (f - back - productError(s, divisor, back) - s * sumError(2, f, divisor)) / divisor;

  const square = s * s;
  const cube = square * s;
  const cubeLow = productError(square, s, cube) + productError(s, s, square) * s;
  const cubic = cube * (2 / 3);
  const cubicLow = productError(cube, 2 / 3, cubic) + cubeLow * (2 / 3) + cube * TWO_THIRDS_LOW;

  const series = 2 * s + cubic;
  // sLow enters through the derivative of 2 artanh s.
  const seriesLow = sumError(2 * s, cubic, series) + cubicLow + (2 * sLow) / (1 - square);
  const whole = k * LN2_HIGH;
  const leading = whole + series;
  const rest = sumError(whole, series, leading) + seriesLow + k * LN2_LOW + cube * square * beyondCubic(square);
  const logarithm = leading + rest;

  const product = exponent * logarithm;
  if (Math.abs(product) >= EXP_RANGE) return product < 0 ? 0 : Infinity;
  return expOfSum(product, productError(exponent, logarithm, product) + exponent * sumError(leading, rest, logarithm));
}
