import { defineChoice, type Step } from "../../engine/index.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { educationLevel } from "../education/covariates.js";
import { isWorking } from "../labour/covariates.js";
import { DISABLED, disabilityDegree, disabilityStatus } from "./attributes.js";
import { degree } from "./covariates.js";
import type { BenefitRules } from "./rules.js";

export const FULL_DEGREE = 100;
export const LEAST_DEGREE = 50;

const DEGREES = [FULL_DEGREE, LEAST_DEGREE, 60, 70, 80, 90];

/** The newly disabled, whose degree is still 0, get one. A partial degree can be revised in later years. */
export function degreeOfDisability(files: ParameterFiles, rules: BenefitRules): Step {
  const outcomes = DEGREES.map(String);
  const model = files.multinomial("disability/degree.csv", outcomes, [degree, educationLevel, isWorking]);
  return defineChoice({
    name: "disability.degree",
    cohorts: { status: "resident", ages: rules.ages },
    reads: [...educationLevel.reads, ...isWorking.reads, disabilityStatus],
    writes: [disabilityDegree],
    outcomes,
    who({ cohort, columns }, rows) {
      let count = 0;
      for (let row = cohort.start; row < cohort.end; row++)
        if (columns.disabilityStatus[row] === DISABLED && columns.disabilityDegree[row] < FULL_DEGREE)
          rows[count++] = row;
      return count;
    },
    probabilities: model.probabilities,
    apply({ columns }, rows, chosen) {
      for (let index = 0; index < rows.length; index++) columns.disabilityDegree[rows[index]] = DEGREES[chosen[index]];
    },
  });
}
