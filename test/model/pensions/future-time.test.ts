import { expect, it } from "vitest";
import { currentLaw } from "../../../dist/src/index.js";
import { insuredWithFutureTime, yearsAbroadSince } from "../../../dist/src/model/pensions/payments/future-time.js";

const rules = currentLaw().inYear(2024);

/** Someone born in 1975 who came in 2015, and had five years of insurance when the benefit began in 2020. */
function scopeIn(year, insuranceYears, emigrationYear = 0, immigrationYear = 2015) {
  return {
    year,
    rules,
    cohort: { birthYear: 1975 },
    account: { insuranceYears: [insuranceYears] },
    person: { emigrationYear: [emigrationYear], immigrationYear: [immigrationYear] },
  };
}

// Folketrygdloven § 12-12: 5 is less than 4/5 of the 29 years since 16, so the future time is 40 - 23.2 years.
it.each([
  ["in the first year", scopeIn(2020, 5), 0],
  ["after ten years at home", scopeIn(2030, 15), 0],
  ["after two years at home and eight abroad", scopeIn(2030, 7, 2022), 8],
  ["after three years abroad in between", scopeIn(2030, 12, 2022, 2025), 3],
  ["after a stay abroad before the benefit", scopeIn(2030, 15, 2016, 2018), 0],
  ["past the last age of insurance", scopeIn(2044, 27), 0],
])("a benefit keeps the insurance time of its onset %s", (_, scope, abroad) => {
  expect(insuredWithFutureTime(scope, 0, 2020)).toBeCloseTo(21.8, 9);
  expect(yearsAbroadSince(scope, 0, 2020)).toBe(abroad);
});
