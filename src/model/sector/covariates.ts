import { covariateOf } from "../coefficients/covariate.js";
import { completedEducation, EDUCATIONS } from "../education/attributes.js";
import { sector } from "./attributes.js";

export const employerSector = covariateOf(sector, "sector");

/** The educations that lead to much the same employers. The first pattern that fits counts. */
const TRAINING = {
  basic: /^(unknown|lower_secondary)$/,
  technical: /electrical|construction|technical|engineering/,
  health_or_teaching: /health|nursing|medicine|teaching/,
  business: /business/,
  other_secondary: /^upper_secondary/,
  other_higher: /./,
};

export const training = covariateOf(completedEducation, "training", Object.keys(TRAINING), (code) =>
  Object.values(TRAINING).findIndex((pattern) => pattern.test(EDUCATIONS[code] ?? "unknown")),
);
