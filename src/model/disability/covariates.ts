import { covariateOf, yearsSince } from "../coefficients/covariate.js";
import { firstImmigrationYear } from "../migration/attributes.js";
import { benefitBeforePension, disabilityDegree, disabilityStatus, everDisabled } from "./attributes.js";

export const benefit = covariateOf(disabilityStatus, "benefit");

export const degree = covariateOf(disabilityDegree, "degree", 100);

export const disabledBefore = covariateOf(everDisabled, "ever_disabled");

export const latestBenefit = covariateOf(benefitBeforePension, "latest_benefit");

const LONGEST_MEMBERSHIP = 5;

/** Years since an immigrant first came. Those born in the country have the largest value. */
export const membership = yearsSince(firstImmigrationYear, "years_of_membership", LONGEST_MEMBERSHIP);
