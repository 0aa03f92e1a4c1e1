import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { keepAverage } from "../../../src/model/coefficients/keep-average.js";

function kept(odds, expected) {
  const values = Float64Array.from(odds);
  keepAverage(values, expected);
  return [...values];
}

describe("keeping the average", () => {
  it("meets the sum and leaves the odds ratios as they were", () => {
    const logOdds = fc.array(fc.double({ min: -6, max: 6, noNaN: true }), { minLength: 1, maxLength: 40 });
    const property = fc.property(logOdds, fc.double({ min: 1e-6, max: 0.99, noNaN: true }), (logs, mean) => {
      const probabilities = kept(logs.map(Math.exp), mean * logs.length);
      expect(probabilities.reduce((sum, p) => sum + p) / logs.length / mean).toBeCloseTo(1, 9);
      const shifts = probabilities.map((p, index) => Math.log(p / (1 - p)) - logs[index]);
      for (const shift of shifts) expect(shift).toBeCloseTo(shifts[0], 5);
    });
    fc.assert(property, { seed: 1 });
  });

  it("gives no event to those ruled out, and none at all where none is expected", () => {
    expect(kept([0, 3, 3], 1)).toEqual([0, 0.5, 0.5]);
    expect(kept([0, 3, 1], 2.5)).toEqual([0, 1, 1]);
    expect(kept([0, 0], 0)).toEqual([0, 0]);
    expect(kept([2, 1], 0)).toEqual([0, 0]);
  });
});
