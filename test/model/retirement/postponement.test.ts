import { describe, expect, it } from "vitest";
import { cohortPostponement } from "../../../dist/src/model/retirement/postponement.js";
import { retirement } from "../../../dist/src/model/retirement/theme.js";
import { distinct, filesWith, livingTo, mean, runTheme } from "../../support/benefits.js";

/** Those who live through the year of turning 84 have 22.5 years left at the end of that of turning 62. */
const REFERENCE = {
  "retirement/postponement.csv": ["name,value", "age,62", "years_averaged,10", "reference_life_expectancy,22.5"],
};

describe("a cohort's postponement", () => {
  const yearsOf = (lastAges) =>
    cohortPostponement(
      { baseYear: 2000, projection: lastAges.map(livingTo), settings: { retirement_postponement: 2 / 3 } },
      filesWith(REFERENCE),
    );

  it("is the job's share of the gain in life expectancy, which comes in over ten cohorts", () => {
    const of = yearsOf([...Array(10).fill(84), ...Array(20).fill(87)]);
    for (const [turning62, years] of Object.entries({ 1990: 0, 2010: 0, 2011: 0.2, 2015: 1, 2020: 2, 2030: 2 }))
      expect(of(turning62 - 62)).toBeCloseTo(years, 12);
  });

  it("is never negative", () => {
    expect(yearsOf([70])(1939)).toBe(0);
  });
});

describe("those who postpone", () => {
  it("draw the pension and stop work later by just the cohort's postponement, on average", async () => {
    const at = (age) => ["term,coefficient", `schedule_age=0-${age - 1},-inf`, `schedule_age=${age}+,40`];
    const files = { ...REFERENCE, "retirement/withdrawal.csv": at(63), "retirement/stop.csv": at(65) };
    const options = { baseYear: 2030, years: 10, lastAge: 87, files, settings: { retirement_postponement: 0.6 } };
    const { persons } = await runTheme(retirement, [{ age: 61, size: 100 }], options);
    expect(distinct(persons, "postponement")).toEqual([1, 2]);
    expect(mean(persons, (person) => person.pensionYear - person.birthYear)).toBeCloseTo(64.8, 9);
    expect(mean(persons, (person) => person.retirementYear - person.birthYear)).toBeCloseTo(66.8, 9);
  });
});
