import { covariateOf } from "../coefficients/covariate.js";
import { stableCareer, working, yearsOutOfWork } from "./attributes.js";

export const isWorking = covariateOf(working, "working");

export const hasStableCareer = covariateOf(stableCareer, "stable_career");

export const timeOutOfWork = covariateOf(yearsOutOfWork, "years_out_of_work", 10);
