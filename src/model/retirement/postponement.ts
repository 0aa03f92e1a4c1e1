import { defineGroupedChoice, LIVING, type Step } from "../../engine/index.js";
import { AGES, SEXES, sexAge } from "../../projection/dimensions.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import type { ModelInputs } from "../inputs.js";
import { POSSIBLE_AGES } from "./age-limits.js";
import { NOT_DRAWN, postponement } from "./attributes.js";
import type { RetirementRules } from "./rules.js";

/** The years left to those who are `age` at the end of a year, by that year's mortality: the mean of the two sexes. */
function remainingLife(deathProbability: Float64Array, age: number): number {
  let years = 0;
  for (const sex of SEXES) {
    let survivors = 1;
    years += 0.5;
    for (let later = age + 1; later < AGES; later++) {
      survivors *= 1 - deathProbability[sexAge(sex, later)];
      years += survivors;
    }
  }
  return years / SEXES.length;
}

/**
 * The years by which a birth cohort postpones: a share of its gain in life expectancy. As for the annuity divisors,
 * mortality is averaged over the last years before the cohort can retire, so one bad year hardly shows. Years before the
 * projection count as its first.
 */
export function cohortPostponement(
  { projection, baseYear, settings }: Pick<ModelInputs, "projection" | "baseYear" | "settings">,
  files: ParameterFiles,
): (birthYear: number) => number {
  const { age, years_averaged, reference_life_expectancy } = files.figures("retirement/postponement.csv", {
    age: [POSSIBLE_AGES.least, POSSIBLE_AGES.most],
    years_averaged: [1, 50],
    reference_life_expectancy: [0, 70],
  });
  const yearly = projection.map(({ assumptions }) => remainingLife(assumptions.deathProbability, Math.round(age)));
  const years = Math.round(years_averaged);
  return (birthYear) => {
    const last = birthYear + Math.round(age) - baseYear - 1;
    let sum = 0;
    for (let back = 0; back < years; back++) sum += yearly[Math.min(Math.max(0, last - back), yearly.length - 1)];
    return settings.retirement_postponement * Math.max(0, sum / years - reference_life_expectancy);
  };
}

/** Rounds the cohort's postponement to whole years for each person, so that the mean is kept. It is drawn once. */
export function postponing(inputs: ModelInputs, files: ParameterFiles, { ages }: RetirementRules): Step {
  const yearsOf = cohortPostponement(inputs, files);
  return defineGroupedChoice({
    name: "retirement.postponement",
    cohorts: { status: LIVING, ages },
    writes: [postponement],
    outcomes: ["rounded_down", "rounded_up"],
    who({ cohort, columns }, rows) {
      let count = 0;
      for (let row = cohort.start; row < cohort.end; row++)
        if (columns.postponement[row] === NOT_DRAWN) rows[count++] = row;
      return count;
    },
    table({ cohort }) {
      const fraction = yearsOf(cohort.birthYear) % 1;
      return Float64Array.of(1 - fraction, fraction);
    },
    apply({ cohort, columns }, rows, roundedUp) {
      const whole = Math.floor(yearsOf(cohort.birthYear));
      for (let index = 0; index < rows.length; index++) columns.postponement[rows[index]] = whole + roundedUp[index];
    },
  });
}
