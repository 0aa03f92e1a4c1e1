import { defineAttribute } from "../../engine/index.js";

/** The first codes of social security status in Manual M. From 67 it is `none` for all. */
export const DISABILITY_STATUSES = ["unknown", "none", "work_assessment", "disabled"] as const;
export const [, NO_BENEFIT, WORK_ASSESSMENT, DISABLED] = DISABILITY_STATUSES.keys();

export const disabilityStatus = defineAttribute({
  name: "disabilityStatus",
  type: "uint8",
  categories: DISABILITY_STATUSES,
  default: NO_BENEFIT,
  description: "Work assessment allowance (arbeidsavklaringspenger) or disability benefit (uføretrygd)",
});

export const disabilityDegree = defineAttribute({
  name: "disabilityDegree",
  type: "uint8",
  unit: "per cent",
  description: "The degree of disability, from 50 to 100; 0 for those who are not disabled",
});

export const everDisabled = defineAttribute({
  name: "everDisabled",
  type: "uint8",
  categories: ["no", "yes"],
  description: "Whether the person has ever had disability benefit",
});
