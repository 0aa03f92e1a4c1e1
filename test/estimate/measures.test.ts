import { describe, expect, it } from "vitest";
import { originOf } from "../../src/estimate/country-groups.js";
import { fitHadwiger } from "../../src/estimate/fertility/hadwiger.js";
import { lifeExpectancy, remainingYears, survivorsOf } from "../../src/estimate/life-table.js";
import { totalFertilityRate } from "../../src/estimate/total-fertility.js";
import { AGES, SEX_AGES, sexAge } from "../../src/projection/dimensions.js";

describe("life expectancy", () => {
  it("is the inverse of a constant hazard, which the newborn meet for half a year", () => {
    const probabilities = new Float64Array(SEX_AGES).fill(1 - Math.exp(-0.1), AGES);
    probabilities[sexAge("female", 0)] = 1 - Math.exp(-0.05);
    expect(lifeExpectancy(probabilities, "female")).toBeCloseTo(10, 2);
    expect(remainingYears(survivorsOf(probabilities, "female"), 30)).toBeCloseTo(10, 1);
  });
});

describe("the total fertility rate", () => {
  it("divides births by the mean number of women", () => {
    const [births, atRisk, population] = [AGES, SEX_AGES, SEX_AGES].map((size) => new Float64Array(size));
    births.fill(10, 20, 40);
    atRisk.fill(90, AGES);
    population.fill(110, AGES);
    expect(totalFertilityRate({ births, atRisk, population })).toBeCloseTo(2, 12);
  });
});

describe("the fit of Hadwiger's function", () => {
  it("finds the mean and deviation of a normal curve, and no skewness", () => {
    const normal = (age) => (age >= 15 && age <= 49 ? Math.exp(-(((age - 31) / 4.5) ** 2) / 2) : 0);
    const rates = Float64Array.from({ length: AGES }, (_, age) => 0.13 * normal(age));
    expect(fitHadwiger(rates).shape).toEqual([31, 4.5, 0].map((value) => expect.closeTo(value, 6)));
  });

  /** Hadwiger's function as it is usually printed, moved to start at `from`. */
  const printed = (level, b, c, from) => (age) => {
    const x = age - from;
    return x > 0
      ? ((level * b) / (c * Math.sqrt(Math.PI))) * (c / x) ** 1.5 * Math.exp(-b * b * (c / x + x / c - 2))
      : 0;
  };
  const atFertileAges = (rate) =>
    Float64Array.from({ length: AGES }, (_, age) => (age >= 15 && age <= 49 ? rate(age) : 0));

  it.each([
    [3.5, 28, 0],
    [2, 12, 11],
    [6, 36, 0],
  ])("finds the moments of the printed function with b = %d and c = %d from age %d", (b, c, from) => {
    const moments = [from + c, c / (b * Math.SQRT2), 3 / (b * Math.SQRT2)];
    expect(fitHadwiger(atFertileAges(printed(2, b, c, from))).shape).toEqual(
      moments.map((one) => expect.closeTo(one, 4)),
    );
  });

  it("fills in the ages at which there are no women", () => {
    const whole = atFertileAges(printed(2, 3.5, 28, 0));
    const { children } = fitHadwiger(whole.map((rate, age) => (age < 25 ? Number.NaN : rate)));
    expect(children).toBeCloseTo(
      whole.reduce((sum, rate) => sum + rate),
      5,
    );
  });

  it("stays within a parameter file's limits on rates that are no hump, and has no curve for a few births", () => {
    for (const rate of [(age) => 1 / (age - 14), () => 0.05, (age) => (age % 7 === 0 ? 0.3 : 0)]) {
      const [mean, deviation, skewness] = fitHadwiger(atFertileAges(rate)).shape;
      expect(mean >= 15 && mean <= 49 && deviation >= 1 && deviation <= 15 && Math.abs(skewness) <= 1.5).toBe(true);
    }
    expect(fitHadwiger(atFertileAges((age) => (age % 10 === 0 ? 0.3 : 0)))).toBeUndefined();
  });
});

describe("country groups", () => {
  it.each([
    ["Norway", "000", 0],
    ["Norway with its zeros lost", "0", 0],
    ["Sweden", "106", 1],
    ["the USA", "684", 1],
    ["Poland", "131", 2],
    ["Croatia", "122", 2],
    ["Ukraine", "148", 3],
    ["the stateless", "980", 3],
  ])("place %s as Notater 2016/14 does", (_, code, origin) => {
    expect(originOf(code)).toBe(origin);
  });
});
