/** Powers of two, by which both exp and log reduce their argument without rounding. */

/** ln 2 in two parts. The first has 40 bits, so that its product with any float64 exponent is exact. */
export const LN2_HIGH = 0.6931471805592082;
export const LN2_LOW = 7.371002565167799e-13;

const BIAS = 1023;
const SMALLEST_NORMAL = 2.2250738585072014e-308;
/** The top 32 bits of a float64 hold its sign, 11 bits of exponent, and then 20 bits of fraction. */
const FRACTION_BITS = 20;
const FRACTION_OF_ROOT_TWO = 0x6a09e;

const bits = new DataView(new ArrayBuffer(8));

/** Every normal power of two, by biased exponent. */
const POWERS = Float64Array.from({ length: 2 * BIAS + 1 }, (_, biased): number => {
  bits.setUint32(0, biased << FRACTION_BITS);
  return bits.getFloat64(0);
});

/** x · 2^exponent. Where that is subnormal and x is near 1, it is rounded only once. */
export function timesPowerOfTwo(x: number, exponent: number): number {
  if (exponent > -BIAS && exponent <= BIAS) return x * POWERS[BIAS + exponent];
  const half = exponent >> 1;
  return x * POWERS[BIAS + half] * POWERS[BIAS + exponent - half];
}

/** The k that puts x / 2^k between about √½ and √2, for a positive finite x. */
export function nearestExponent(x: number): number {
  const lift = x < SMALLEST_NORMAL ? 64 : 0;
  bits.setFloat64(0, x * POWERS[BIAS + lift]);
  // A fraction at or above that of √2 carries into the exponent.
  const carried = bits.getInt32(0) + (1 << FRACTION_BITS) - FRACTION_OF_ROOT_TWO;
  return (carried >> FRACTION_BITS) - BIAS - lift;
}
