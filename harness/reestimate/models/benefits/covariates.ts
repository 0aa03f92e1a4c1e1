import { type Covariate, NO_YES } from "../../records/covariates.js";
import { EDUCATIONS, levelOf } from "../education/covariates.js";

/** The variables of docs/retirement.md, written out again so that a slip in the model's own shows. */

export const STATES = ["none", "work_assessment", "disabled"];
export const SECTORS = ["not_employed", "private_without_afp", "private_with_afp", "state", "other_public"];
const BENEFITS = ["unknown", ...STATES];

export const working: Covariate<"working"> = { labels: NO_YES, of: (person) => person.working };

export const benefit: Covariate<"disabilityStatus"> = { labels: BENEFITS, of: (person) => person.disabilityStatus };

export const degree: Covariate<"disabilityDegree"> = { most: 100, of: (person) => person.disabilityDegree };

export const ever_disabled: Covariate<"everDisabled"> = { labels: NO_YES, of: (person) => person.everDisabled };

export const retirement: Covariate<"retirementYear" | "pensionYear"> = {
  labels: ["none", "drawing", "retired"],
  of: (person) => (person.retirementYear > 0 ? 2 : person.pensionYear > 0),
};

export const latest_benefit: Covariate<"benefitBeforePension"> = {
  labels: BENEFITS,
  of: (person) => person.benefitBeforePension,
};

export const sector: Covariate<"sector"> = { labels: SECTORS, of: (person) => person.sector };

export const retired: Covariate<"retirementYear"> = { labels: NO_YES, of: (person) => person.retirementYear > 0 };

const FIELDS = [
  ["unknown", "lower_secondary"],
  ["electrical_mechanical", "construction", "other_technical", "engineering"],
  ["health_care", "other_health", "nursing", "medicine", "teaching"],
  ["business"],
];

const TRAINING_OF = EDUCATIONS.map((label, code) => {
  const listed = FIELDS.findIndex((fields) => fields.some((field) => label.endsWith(field)));
  return listed >= 0 ? listed : levelOf(code) === 2 ? 4 : 5;
});

export const training: Covariate<"completedEducation"> = {
  labels: ["basic", "technical", "health_or_teaching", "business", "other_secondary", "other_higher"],
  of: (person) => TRAINING_OF[person.completedEducation],
};
