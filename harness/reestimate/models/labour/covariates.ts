import { BACKGROUNDS } from "../../demography/schedule.js";
import { type Covariates, NO_YES } from "../../records/covariates.js";
import type { Person } from "../../records/person.js";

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

const MARRIED = 2;

/** The first of the 28 codes of education at each level. */
const FIRST_CODES = [0, 1, 2, 9, 18];

export const OF_WORK: Covariates<Name> = {
  union: {
    labels: ["single", "cohabiting", "married"],
    of: (person) => (person.partner === 0 ? 0 : person.maritalStatus === MARRIED ? 2 : 1),
  },
  children: { most: 4, of: (person) => person.children },
  youngest_child: { most: 18, of: (person) => person.year - person.youngestChildYear },
  study: {
    labels: ["unknown", "none", "continuing", "started", "graduated", "dropped_out"],
    of: (person) => person.studyStatus,
  },
  education: {
    labels: ["unknown", "lower_secondary", "upper_secondary", "bachelor", "master"],
    of: (person) => FIRST_CODES.findLastIndex((first) => first <= person.completedEducation),
  },
  benefit: { labels: ["unknown", "none", "work_assessment", "disabled"], of: (person) => person.disabilityStatus },
  degree: { most: 100, of: (person) => person.disabilityDegree },
  retirement: {
    labels: ["none", "drawing", "retired"],
    of: (person) => (person.retirementYear > 0 ? 2 : person.pensionYear > 0),
  },
  arrived: { labels: NO_YES, of: (person) => person.immigrationYear === person.year },
  stable_career: { labels: NO_YES, of: (person) => person.stableCareer },
  years_out_of_work: { most: 10, of: (person) => person.yearsOutOfWork },
  background: { labels: BACKGROUNDS, of: (person) => person.background },
};

export const OF_EARNINGS: Covariates<Name> = { ...OF_WORK, seniority: { most: 50, of: (person) => person.seniority } };
