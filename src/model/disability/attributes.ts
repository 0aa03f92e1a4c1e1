import { defineAttribute } from "../../engine/index.js";

/** The first codes of social security status in Manual M. From the pension age, 67 since 1973, it is `none` for all. */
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

export const disabilityYear = defineAttribute({
  name: "disabilityYear",
  type: "int16",
  unit: "year",
  description: "When the latest spell of disability benefit began, at the earliest the base year; 0 for none",
});

export const benefitBeforePension = defineAttribute({
  name: "benefitBeforePension",
  type: "uint8",
  categories: DISABILITY_STATUSES,
  default: NO_BENEFIT,
  description: "The benefit in the latest year below the pension age; from that age, the one that was converted",
});

export const degreeBeforePension = defineAttribute({
  name: "degreeBeforePension",
  type: "uint8",
  unit: "per cent",
  description: "The degree of disability in the latest year below the pension age",
});
