import { describe, expect, it } from "vitest";
import { exp, inverseNormal, log, pow } from "../../../src/engine/maths/index.js";

describe("special values", () => {
  it.each([
    [0, 1],
    [-0, 1],
    [5e-324, 1],
    [709.79, Infinity],
    [1e300, Infinity],
    [Infinity, Infinity],
    [-745.1, 5e-324],
    [-745.2, 0],
    [-1e300, 0],
    [-Infinity, 0],
    [Number.NaN, Number.NaN],
  ])("exp(%d) is %d", (x, expected) => expect(exp(x)).toBe(expected));

  it.each([
    [1, 0],
    [0, -Infinity],
    [-0, -Infinity],
    [Infinity, Infinity],
    [-5e-324, Number.NaN],
    [-Infinity, Number.NaN],
    [Number.NaN, Number.NaN],
  ])("log(%d) is %d", (x, expected) => expect(log(x)).toBe(expected));

  it.each([
    [0.5, 0],
    [0, -Infinity],
    [1, Infinity],
    [-0.1, Number.NaN],
    [1.1, Number.NaN],
    [Infinity, Number.NaN],
    [Number.NaN, Number.NaN],
  ])("inverseNormal(%d) is %d", (p, expected) => expect(inverseNormal(p)).toBe(expected));

  it("pow follows the language standard for zeros, infinities, NaN, negative bases and overflow", () => {
    const signed = (values) => [...values, ...values.map((value) => -value), Number.NaN];
    for (const base of signed([0, 0.25, 1, 4, Infinity])) {
      for (const exponent of signed([0, 0.5, 1, 2, 3, 2001, 2 ** 53, Number.MAX_VALUE, Infinity])) {
        expect(pow(base, exponent), `${base} to the power of ${exponent}`).toBe(base ** exponent);
      }
    }
  });
});
