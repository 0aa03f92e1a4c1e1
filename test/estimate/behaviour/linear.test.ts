import seedrandom from "seedrandom";
import { describe, expect, it } from "vitest";
import { autocorrelationOf } from "../../../src/estimate/behaviour/regression/autocorrelation.js";
import { changesIn, NO_STRATUM, ownTerms } from "../../../src/estimate/behaviour/regression/instruments.js";
import { fitLinear } from "../../../src/estimate/behaviour/regression/linear.js";

const numbered = (rows) => rows.map((row, person) => ({ person, stratum: NO_STRATUM, ...row }));
const group = (terms, values, more = {}) => values.map((value) => ({ terms, value, ...more }));
const near = (value, standardError) => ({
  value: expect.closeTo(value, 9),
  standardError: expect.closeTo(standardError, 9),
});

describe("a linear regression", () => {
  // The means are 3 and 10, and the sums of squares around them 14 and 8.
  const twoGroups = numbered([...group([0], [1, 2, 3, 6]), ...group([0, 1], [8, 10, 12])]);
  const expected = [near(3, Math.sqrt(14 / 16)), near(7, Math.sqrt(14 / 16 + 8 / 9))];

  it("gives a mean and a difference of means, with White's standard errors", () => {
    const { terms } = fitLinear(twoGroups, 2, [0, 1], ownTerms);
    expect([terms.get(0), terms.get(1)]).toEqual(expected);
  });

  it("is no surer for seeing each person thrice", () => {
    const { terms } = fitLinear([...twoGroups, ...twoGroups, ...twoGroups], 2, [0, 1], ownTerms);
    expect([terms.get(0), terms.get(1)]).toEqual(expected);
  });

  it("gives each stratum an intercept, which absorbs the constant", () => {
    const data = numbered([
      ...group([0], [1, 3], { stratum: 0 }),
      ...group([0, 1], [7], { stratum: 0 }),
      ...group([0], [100], { stratum: 1 }),
      ...group([0, 1], [104, 106], { stratum: 1 }),
    ]);
    const { terms, intercepts } = fitLinear(data, 2, [0, 1], ownTerms);
    expect(terms.get(0)).toBe("absorbed");
    expect(terms.get(1).value).toBeCloseTo(5, 9);
    expect([...intercepts.values()].map(({ value }) => value)).toEqual([2, 100].map((each) => expect.closeTo(each, 9)));
  });

  it("holds the last of terms that add up to each other at 0", () => {
    const data = numbered([...group([0, 2], [1, 5]), ...group([0, 1], [8, 12])]);
    const { terms } = fitLinear(data, 3, [0, 1, 2], ownTerms);
    expect([terms.get(0).value, terms.get(1).value, terms.get(2)]).toEqual([
      expect.closeTo(3),
      expect.closeTo(7),
      "collinear",
    ]);
  });

  it("takes a term that goes with the person's level from changes alone", () => {
    const years = (person, level, held) =>
      held.map((holds) => ({ person, stratum: NO_STRATUM, terms: holds ? [0, 1] : [0], value: level + 2 * holds }));
    const data = [...years(0, 0, [0, 0, 1]), ...years(1, 30, [0, 1, 1]), ...years(2, 50, [1, 1, 1])];
    expect(fitLinear(data, 2, [0, 1], changesIn([1], data, 2)).terms.get(1).value).toBeCloseTo(2, 9);
    const still = [...years(0, 0, [0, 0]), ...years(1, 30, [1, 1])];
    expect(fitLinear(still, 2, [0, 1], changesIn([1], still, 1)).terms.get(1)).toBe("unchanging");
  });
});

it("finds the autocorrelation beneath a permanent residual, from unbroken runs of years", () => {
  const random = seedrandom("persistence");
  const persons = Array.from({ length: 20_000 }, () => ({ permanent: 2 * (random() - 0.5), passing: 0 }));
  const residuals = [];
  for (let year = 1980; year < 2008; year++) {
    persons.forEach((each, person) => {
      each.passing = 0.4 * each.passing + random() - 0.5;
      if (year >= 2000 && year !== 2004) residuals.push({ person, year, value: each.permanent + each.passing });
    });
  }
  const { value, standardError, observations } = autocorrelationOf(residuals, persons.length);
  expect(observations).toBe(3 * persons.length);
  expect(standardError).toBeLessThan(0.025);
  expect(Math.abs(value - 0.4)).toBeLessThan(3 * standardError);
});
