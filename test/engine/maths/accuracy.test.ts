import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { exp, inverseNormal, log, pow } from "../../../src/engine/maths/index.js";
import { exactExp, exactLog, exactPow, fixed, fromBits, quantileError, unitsOff } from "./exact.js";

/** Evenly spread values. fast-check's own doubles are spread by exponent, and so are nearly all tiny. */
const spread = (count, low, high, seed = 1) =>
  fc
    .sample(fc.noBias(fc.bigInt(1n, 2n ** 53n - 1n)), { seed, numRuns: count })
    .map((n) => low + ((high - low) * Number(n)) / 2 ** 53);
const anyPositive = (count) =>
  fc.sample(fc.noBias(fc.bigInt(1n, 0x7fefffffffffffffn)), { seed: 2, numRuns: count }).map(fromBits);
const worst = (values, error) => Math.max(...values.map(error));

describe("the reference values", () => {
  it("agree with known constants, and notice a neighbouring float64", () => {
    expect(unitsOff(Math.E, exactExp(fixed(1)))).toBeLessThan(0.5);
    expect(unitsOff(Math.LN10, exactLog(10))).toBeLessThan(0.5);
    expect(unitsOff(Math.SQRT2, exactPow(2, 0.5))).toBeLessThan(0.5);
    expect(unitsOff(9 + 2 ** -49, exactPow(3, 2))).toBeCloseTo(1, 9);
    expect(quantileError(-1.959963984540054 * (1 + 1e-9), 0.025) / 1e-9).toBeCloseTo(1, 4);
  });
});

describe("exp", () => {
  it.each([
    ["near zero", -1e-3, 1e-3],
    ["for ordinary arguments", -5, 5],
    ["over its whole range", -745, 709.78],
    ["where the result is subnormal", -745, -707],
    ["just short of overflow", 709, 709.78],
  ])("is within one unit in the last place %s", (_, low, high) => {
    expect(worst(spread(1000, low, high), (x) => unitsOff(exp(x), exactExp(fixed(x))))).toBeLessThan(1);
  });
});

describe("log", () => {
  it.each([
    ["near one", spread(1000, 0.9999, 1.0001)],
    ["for ordinary arguments", spread(2000, 0.3, 3)],
    ["over its whole range", anyPositive(1000)],
    ["for subnormal arguments", spread(200, 5e-324, 3e-308)],
  ])("is within one unit in the last place %s", (_, values) => {
    expect(worst(values, (x) => unitsOff(log(x), exactLog(x)))).toBeLessThan(1);
  });
});

describe("pow", () => {
  it.each([
    ["for ordinary arguments", spread(1000, 0.01, 10), 10],
    ["for huge powers of a base near one", spread(1000, 0.7, 1.42), 700],
    ["for any base", anyPositive(500), 700],
  ])("is within two units in the last place %s", (_, bases, logRange) => {
    const exponents = spread(bases.length, -logRange, logRange, 3).map((y, index) => y / Math.log(bases[index]));
    const error = (base, index) => unitsOff(pow(base, exponents[index]), exactPow(base, exponents[index]));
    expect(worst(bases, error)).toBeLessThan(2);
  });

  it("is exact where the result is a whole number that float64 holds", () => {
    for (let base = -40n; base <= 40n; base++) {
      for (let n = 1n; n <= 9n; n++) expect(pow(Number(base), Number(n))).toBe(Number(base ** n));
    }
    for (let root = 1; root < 200; root++) expect(pow(root * root, 0.5)).toBe(root);
  });

  it("returns the base for an exponent of one", () => {
    for (const base of anyPositive(500)) expect(pow(base, 1)).toBe(base);
  });
});

describe("inverseNormal", () => {
  it.each([
    ["in the centre", spread(500, 0.07, 0.5)],
    ["in the tail", spread(500, -26, -2.5).map(Math.exp)],
    ["in the far tail", spread(300, -744, -24).map(Math.exp)],
  ])("has a relative error under 1e-15 %s", (_, values) => {
    expect(worst(values, (p) => quantileError(inverseNormal(p), p))).toBeLessThan(1e-15);
  });

  it("is symmetric about a half", () => {
    for (const p of [...spread(500, 0.5, 1), 1 - 2 ** -53]) expect(inverseNormal(p)).toBe(-inverseNormal(1 - p));
  });
});
