import { covariateOf, defineCovariate, NO_YES } from "../coefficients/covariate.js";
import { immigrationYear } from "../migration/attributes.js";
import { seniority, stableCareer, working, yearsOutOfWork } from "./attributes.js";

export const isWorking = covariateOf(working, "working");

export const hasStableCareer = covariateOf(stableCareer, "stable_career");

export const timeOutOfWork = covariateOf(yearsOutOfWork, "years_out_of_work", 10);

export const yearsWorked = covariateOf(seniority, "seniority", 50);

/** Immigrants and returners spend only part of their first year in the country. */
export const arrivedThisYear = defineCovariate({
  name: "arrived",
  reads: [immigrationYear],
  values: NO_YES,
  codes({ columns, year }, rows, out) {
    for (let index = 0; index < rows.length; index++)
      out[index] = columns.immigrationYear[rows[index]] === year ? 1 : 0;
  },
});
