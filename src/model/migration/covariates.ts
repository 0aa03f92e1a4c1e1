import { covariateOf } from "../coefficients/covariate.js";
import { background } from "./attributes.js";

export const immigrantBackground = covariateOf(background, "background");
