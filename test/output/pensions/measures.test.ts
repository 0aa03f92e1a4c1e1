import { describe, expect, it } from "vitest";
import { loadJob } from "../../../src/job/load-job.js";
import { resultSettingsOf } from "../../../src/job/parameters/pension-results.js";
import { annuityValue } from "../../../src/output/pensions/annuity.js";
import { decileLimits, decileOf } from "../../../src/output/pensions/measures.js";
import { SEX_AGES } from "../../../src/projection/dimensions.js";

describe("an annuity under constant mortality is a geometric series", () => {
  const [dying, interestRate, fall] = [0.3, 0.02, 0.9925];
  const mortality = { firstYear: 2000, years: [new Float64Array(SEX_AGES).fill(dying)] };
  const terms = { mortality, interestRate, indexIn: (year) => fall ** (year - 2030) };
  const woman = { sex: "female", birthYear: 1990, age: 40 };
  const step = ((1 - dying) * fall) / (1 + interestRate);
  const inPayment = ((1 - dying / 2) * fall) / Math.sqrt(1 + interestRate) / (1 - step);

  it("for a pension in payment", () => {
    expect(annuityValue(woman, { ...terms, startAge: 0 })).toBeCloseTo(inPayment, 9);
  });

  it("and for one that starts at a later birthday, with half a year for those who survive its first", () => {
    const deferred = step ** 5 * (0.5 * Math.sqrt(1 + interestRate) + inPayment);
    expect(annuityValue(woman, { ...terms, startAge: 45 })).toBeCloseTo(deferred, 9);
  });
});

it("equal values share a decile", () => {
  const values = [9, 0, 0, 0, 4, 5, 6, 7, 8, 10];
  const limits = decileLimits(Float64Array.from(values));
  expect(values.map((value) => decileOf(value, limits) + 1)).toEqual([9, 1, 1, 1, 4, 5, 6, 7, 8, 10]);
});

describe("the lists of rates and years", () => {
  it("stay text among the parameters, and are read as numbers", () => {
    const { parameters } = loadJob("reference", { net_interest_rates: "-0.01, 0.025", pension_table_years: "none" });
    expect(parameters.net_interest_rates).toBe("-0.01, 0.025");
    expect(resultSettingsOf(parameters)).toMatchObject({ interestRates: [-0.01, 0.025], years: [] });
  });

  it.each(["0,02", "2", "0.02,0.020", "low", "0.02,"])("refuse the rates %s", (text) => {
    expect(() => loadJob("reference", { net_interest_rates: text })).toThrow(/net_interest_rates.*decimal point/);
  });
});
