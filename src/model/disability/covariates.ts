import { covariateOf, defineCovariate } from "../coefficients/covariate.js";
import { firstImmigrationYear } from "../migration/attributes.js";
import { benefitBeforePension, disabilityDegree, disabilityStatus, everDisabled } from "./attributes.js";

export const benefit = covariateOf(disabilityStatus, "benefit");

export const degree = covariateOf(disabilityDegree, "degree", 100);

export const disabledBefore = covariateOf(everDisabled, "ever_disabled");

export const latestBenefit = covariateOf(benefitBeforePension, "latest_benefit");

const LONGEST_MEMBERSHIP = 5;

/** Years since an immigrant first came. Those born in the country have the largest value. */
export const membership = defineCovariate({
  name: "years_of_membership",
  reads: [firstImmigrationYear],
  values: LONGEST_MEMBERSHIP,
  codes({ columns, year }, rows, out) {
    const came = columns.firstImmigrationYear;
    for (let index = 0; index < rows.length; index++)
      out[index] = Math.min(LONGEST_MEMBERSHIP, year - came[rows[index]]);
  },
});
