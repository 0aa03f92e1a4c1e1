import { children, union, youngest_child } from "../../couples/variables.js";
import { BACKGROUNDS } from "../../demography/schedule.js";
import { type Covariate, type Covariates, NO_YES } from "../../records/covariates.js";
import type { Person } from "../../records/person.js";
import { benefit, degree, retirement } from "../benefits/covariates.js";
import { education } from "../education/covariates.js";

export const COLUMNS = [
  "partner",
  "maritalStatus",
  "children",
  "youngestChildYear",
  "studyStatus",
  "completedEducation",
  "disabilityStatus",
  "disabilityDegree",
  "pensionYear",
  "retirementYear",
  "immigrationYear",
  "background",
  "stableCareer",
  "yearsOutOfWork",
  "seniority",
  "working",
  "workShift",
  "labourIncome",
  "permanentResidual",
  "transitoryResidual",
] as const;

export type Name = (typeof COLUMNS)[number];

export const OF_WORKING_AGE = { status: "resident", ages: [15, 75] } as const;

export const canWork = ({ retirementYear, year }: Person<"retirementYear">): boolean =>
  retirementYear === 0 || retirementYear >= year;

export const stable_career: Covariate<"stableCareer"> = { labels: NO_YES, of: (person) => person.stableCareer };

export const OF_WORK: Covariates<Name> = {
  union,
  children,
  youngest_child,
  study: {
    labels: ["unknown", "none", "continuing", "started", "graduated", "dropped_out"],
    of: (person) => person.studyStatus,
  },
  education,
  benefit,
  degree,
  retirement,
  arrived: { labels: NO_YES, of: (person) => person.immigrationYear === person.year },
  stable_career,
  years_out_of_work: { most: 10, of: (person) => person.yearsOutOfWork },
  background: { labels: BACKGROUNDS, of: (person) => person.background },
};

export const OF_EARNINGS: Covariates<Name> = { ...OF_WORK, seniority: { most: 50, of: (person) => person.seniority } };
