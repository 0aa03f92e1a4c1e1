import { covariateOf, NO_YES } from "../coefficients/covariate.js";
import { CONTINUING, completedEducation, EDUCATION_LEVELS, LEVEL_OF, STARTED, studyStatus } from "./attributes.js";

export const educationLevel = covariateOf(completedEducation, "education", EDUCATION_LEVELS, (code) => LEVEL_OF[code]);

export const studying = covariateOf(studyStatus, "studying", NO_YES, (status) =>
  Number(status === CONTINUING || status === STARTED),
);
