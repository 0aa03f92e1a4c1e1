import { defineChoice, LIVING, type Step } from "../../engine/index.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { FULL_PENSION, oldAgePensionYear, pensionDegree, retirementYear } from "./attributes.js";
import { stoppedWork, withdrawalDegree } from "./covariates.js";
import type { RetirementRules } from "./rules.js";

const DEGREES = [FULL_PENSION, 20, 40, 50, 60, 80];

/** New pensioners, whose degree is still 0, choose one. Those on a partial pension choose again every year. */
export function degreeOfWithdrawal(files: ParameterFiles, { ages }: RetirementRules): Step {
  const outcomes = DEGREES.map(String);
  const model = files.multinomial("retirement/degree.csv", outcomes, [withdrawalDegree, stoppedWork]);
  return defineChoice({
    name: "retirement.degree",
    cohorts: { status: LIVING, ages },
    reads: [oldAgePensionYear, retirementYear],
    writes: [pensionDegree],
    outcomes,
    who({ cohort, columns }, rows) {
      let count = 0;
      for (let row = cohort.start; row < cohort.end; row++)
        if (columns.oldAgePensionYear[row] > 0 && columns.pensionDegree[row] < FULL_PENSION) rows[count++] = row;
      return count;
    },
    probabilities: model.probabilities,
    apply({ columns }, rows, chosen) {
      for (let index = 0; index < rows.length; index++) columns.pensionDegree[rows[index]] = DEGREES[chosen[index]];
    },
  });
}
