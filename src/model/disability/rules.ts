import { YEAR } from "../../projection/defaults/cells.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { AgeLimits } from "../retirement/age-limits.js";

/** When, and at what ages, there are benefits. */
export interface BenefitRules {
  /** The youngest and the oldest age that has benefits in any year. */
  readonly ages: readonly [number, number];
  pensionAgeIn(year: number): number;
  covers(year: number, age: number): boolean;
}

export function benefitRules(files: ParameterFiles): BenefitRules {
  const limits = new AgeLimits(files);
  const { first_year, first_age } = files.figures("disability/rules.csv", {
    first_year: [YEAR.least, YEAR.most],
    first_age: [0, 50],
  });
  const pensionAgeIn = (year: number): number => limits.in(year).pensionAge;
  return {
    ages: [first_age, limits.highestPensionAge - 1],
    pensionAgeIn,
    covers: (year, age) => year >= first_year && age >= first_age && age < pensionAgeIn(year),
  };
}
