import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { classFactors, loneQuotas } from "../../../src/model/migration/lone-quotas.js";

const sum = (values) => values.reduce((total, value) => total + value, 0);
const cohort = (remaining, capacity) => ({ remaining, capacity, expected: [capacity / 10] });

describe("the quotas of those who leave alone", () => {
  it("pass a cohort's debt, or what it cannot fill, on to the next", () => {
    expect(loneQuotas([cohort(-2, 10), cohort(5, 10), cohort(7, 4), cohort(1, 10)])).toEqual([0, 3, 4, 4]);
  });

  it("meet the total whenever there are persons enough, and ask no cohort for more than it has", () => {
    const cohorts = fc.array(fc.tuple(fc.integer({ min: -50, max: 200 }), fc.nat(30)), { maxLength: 12 });
    const property = fc.property(cohorts, (figures) => {
      const balances = figures.map(([tenths, capacity]) => cohort(tenths / 10, capacity));
      const quotas = loneQuotas(balances);
      const [remaining, capacity] = ["remaining", "capacity"].map((name) => sum(balances.map((each) => each[name])));
      expect(sum(quotas)).toBeCloseTo(Math.max(0, Math.min(remaining, capacity)), 9);
      expect(quotas.every((quota, index) => quota >= 0 && quota <= balances[index].capacity)).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe("the factors by class", () => {
  it("turn the expected split into the one that is wanted", () => {
    const factors = classFactors([{ remaining: 40, capacity: 99, expected: [10, 10] }], [40], [10, 30]);
    expect(factors[1] / factors[0]).toBeCloseTo(3, 9);
  });
});
