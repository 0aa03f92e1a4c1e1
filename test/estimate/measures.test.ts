import { describe, expect, it } from "vitest";
import { lifeExpectancy } from "../../src/estimate/life-table.js";
import { originOf } from "../../src/estimate/norway/country-groups.js";
import { fitHadwiger } from "../../src/estimate/norway/fertility-shapes.js";
import { totalFertilityRate } from "../../src/estimate/total-fertility.js";
import { AGES, SEX_AGES, sexAge } from "../../src/projection/dimensions.js";

describe("life expectancy", () => {
  it("is the inverse of a constant hazard, which the newborn meet for half a year", () => {
    const probabilities = new Float64Array(SEX_AGES).fill(1 - Math.exp(-0.1), AGES);
    probabilities[sexAge("female", 0)] = 1 - Math.exp(-0.05);
    expect(lifeExpectancy(probabilities, "female")).toBeCloseTo(10, 2);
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
    expect(fitHadwiger(rates)).toEqual([31, 4.5, 0].map((value) => expect.closeTo(value, 6)));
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
