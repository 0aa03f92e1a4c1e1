import { covariateOf } from "../coefficients/covariate.js";
import { union } from "../couples/covariates.js";
import { benefit, degree } from "../disability/covariates.js";
import { studyStatus } from "../education/attributes.js";
import { educationLevel } from "../education/covariates.js";
import { childCount, youngestChildAge } from "../fertility/covariates.js";
import { immigrantBackground } from "../migration/covariates.js";
import { retirementState } from "../retirement/covariates.js";
import { arrivedThisYear, hasStableCareer, timeOutOfWork } from "./covariates.js";

/**
 * What explains both work and earnings (Andreassen et al. 2020, 6.2-6.3), with immigrant background, which they name as
 * a wish. The career is that up to and including last year.
 */
export const WORK_COVARIATES = [
  union,
  childCount,
  youngestChildAge,
  covariateOf(studyStatus, "study"),
  educationLevel,
  benefit,
  degree,
  retirementState,
  arrivedThisYear,
  hasStableCareer,
  timeOutOfWork,
  immigrantBackground,
] as const;
