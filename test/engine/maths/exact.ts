/** Slow reference values in BigInt fixed point, which share no arithmetic with the functions under test. */

const BITS = 320n;
export const ONE = 1n << BITS;

const times = (a, b) => (a * b) / ONE;
const over = (a, b) => (a * ONE) / b;
const magnitude = (a) => (a < 0n ? -a : a);
const view = new DataView(new ArrayBuffer(8));

export function bitsOf(x) {
  view.setFloat64(0, x);
  return view.getBigUint64(0);
}

export function fromBits(bits) {
  view.setBigUint64(0, bits);
  return view.getFloat64(0);
}

/** x as whole · 2^exponent, where 2^exponent is its unit in the last place. */
function parts(x) {
  const biased = (bitsOf(x) >> 52n) & 0x7ffn;
  const whole = (bitsOf(x) & ((1n << 52n) - 1n)) + (biased > 0n ? 1n << 52n : 0n);
  return { whole: x < 0 ? -whole : whole, exponent: (biased > 0n ? biased : 1n) - 1075n };
}

export function fixed(x) {
  const { whole, exponent } = parts(x);
  return whole << (BITS + exponent);
}

/** Σ sign^k · z^(2k+1) / (2k+1): artanh for sign 1, and arctan for −1. */
function oddSeries(z, sign) {
  let sum = 0n;
  for (let power = z, n = 1n; power !== 0n; power = sign * times(times(power, z), z), n += 2n) sum += power / n;
  return sum;
}

const LN2 = 2n * oddSeries(ONE / 3n, 1n);
const PI = 16n * oddSeries(ONE / 5n, -1n) - 4n * oddSeries(ONE / 239n, -1n);

/** A result is value · 2^twos, with the value in fixed point. */
export function exactExp(x) {
  const twos = x / LN2;
  const rest = x - twos * LN2;
  let value = 0n;
  for (let term = ONE, n = 1n; term !== 0n; term = times(term, rest) / n++) value += term;
  return { value, twos };
}

export function exactLog(x) {
  const { whole, exponent } = parts(x);
  const length = BigInt(whole.toString(2).length);
  const fraction = whole << (BITS - length);
  return { value: 2n * oddSeries(over(fraction - ONE, fraction + ONE), 1n) + (length + exponent) * LN2, twos: 0n };
}

export const exactPow = (base, exponent) => exactExp(times(exactLog(base).value, fixed(exponent)));

/** How many units in its last place `actual` is from an exact result. */
export function unitsOff(actual, { value, twos }) {
  const { whole, exponent } = parts(actual);
  return Number(magnitude((value << (twos - exponent)) - whole * ONE)) / Number(ONE);
}

/** The relative error of x as the normal quantile of a probability under a half, by one Newton step on Φ. */
export function quantileError(x, probability) {
  const z = -fixed(x);
  const square = times(z, z);
  const halfLogTwoPi = exactLogOfFixed(2n * PI) / 2n;
  const { value, twos } = exactExp(square / 2n + halfLogTwoPi);
  const overDensity = (p) => (parts(p).whole * value) << (twos + parts(p).exponent);
  // Mills' ratio Φ(−z)/φ(z): by its power series near the centre, and by Laplace's continued fraction in the tail.
  let mills = 0n;
  if (x > -8) {
    mills = overDensity(0.5);
    for (let term = z, n = 3n; term !== 0n; term = times(term, square) / n, n += 2n) mills -= term;
  } else {
    for (let n = 200n; n > 0n; n--) mills = over(n * ONE, z + mills);
    mills = over(ONE, z + mills);
  }
  return Math.abs(Number(mills - overDensity(probability)) / Number(z));
}

const exactLogOfFixed = (a) => 2n * oddSeries(over(a - ONE, a + ONE), 1n);
