import { covariateOf } from "../coefficients/covariate.js";
import { disabilityDegree, disabilityStatus, everDisabled } from "./attributes.js";

export const benefit = covariateOf(disabilityStatus, "benefit");

export const degree = covariateOf(disabilityDegree, "degree", 100);

export const disabledBefore = covariateOf(everDisabled, "ever_disabled");
