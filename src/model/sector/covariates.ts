import { covariateOf } from "../coefficients/covariate.js";
import { sector } from "./attributes.js";

export const employerSector = covariateOf(sector, "sector");
