import type { Covariate } from "../../records/covariates.js";
import { NO_YES } from "../../records/covariates.js";
import type { Person } from "../../records/person.js";
import { background } from "../groups.js";

// The codes and variables of docs/education.md, written out again so that a slip in the model's own shows.

const fields = (level: string, names: string): string[] => names.split(" ").map((name) => `${level}_${name}`);

export const UPPER_SECONDARY = fields(
  "upper_secondary",
  "general business electrical_mechanical construction other_technical health_care other",
);

export const EDUCATIONS = [
  "unknown",
  "lower_secondary",
  ...UPPER_SECONDARY,
  ...fields(
    "bachelor",
    "humanities teaching social_sciences business engineering natural_sciences nursing other_health other",
  ),
  ...fields("master", "humanities teaching social_sciences law business engineering natural_sciences medicine other"),
  "phd",
];

export const LEVELS = ["unknown", "lower_secondary", "upper_secondary", "bachelor", "master"];
export const PHD = 27;
export const [PAST, STUDY] = [1, 2];

export const levelOf = (code: number): number => (code < 2 ? code : code < 9 ? 2 : code < 18 ? 3 : 4);
const trackOf = (code: number): number => (code < 3 ? code : code === PHD ? 6 : levelOf(code) + 1);

const TRACKS = ["lower_secondary", "general", "vocational", "bachelor", "master", "phd"];
const BORN = Array.from({ length: 17 }, (_, index) => `${1906 + 5 * index}-${1910 + 5 * index}`);

export const COLUMNS = [
  "completedEducation",
  "ongoingEducation",
  "pendingEducation",
  "latestStudy",
  "studyYears",
  "yearsSinceStudy",
  "background",
  "entryYear",
  "firstImmigrationYear",
  "immigrationYear",
] as const;

type Name = (typeof COLUMNS)[number];
export type Pupil = Person<Name>;

function historyOf(person: Pupil): number {
  if (person.entryYear === person.year || person.immigrationYear === person.year) return 1;
  const droppedOut = Number(person.completedEducation !== person.latestStudy);
  if (person.studyYears > 0) return 2 + droppedOut;
  // It is still last year's count, so this is one to three years ago.
  return person.yearsSinceStudy <= 2 ? 4 + droppedOut : 0;
}

const born: Covariate<Name> = {
  labels: ["to_1905", ...BORN, "from_1991"],
  of: ({ year, age }) => Math.max(0, Math.min(18, Math.ceil((year - age - 1905) / 5))),
};
const years_of_residence: Covariate<Name> = { most: 10, of: (person) => person.year - person.firstImmigrationYear };
const completed: Covariate<Name> = { labels: EDUCATIONS, of: (person) => person.completedEducation };

export const education = {
  labels: LEVELS,
  of: (person: Person<"completedEducation">): number => levelOf(person.completedEducation),
};

export const studying: Covariate<"studyStatus"> = {
  labels: NO_YES,
  of: (person) => person.studyStatus === 2 || person.studyStatus === 3,
};

const PERSON = {
  background,
  born,
  education,
  track: { labels: ["unknown", ...TRACKS], of: (person: Pupil) => trackOf(person.completedEducation) },
};

export const IMMIGRANT = { background, born, years_of_residence };

export const STARTER = {
  ...PERSON,
  completed,
  years_of_residence,
  history: {
    labels: ["none", "entering", "graduated", "dropped_out", "graduated_recently", "dropped_out_recently"],
    of: historyOf,
  },
};

export const CHOOSER = {
  ...PERSON,
  completed,
  drawing: { labels: ["nothing", "past", "study"], of: (person: Pupil) => person.pendingEducation },
};

export const STUDENT = {
  ...PERSON,
  programme: { labels: ["none", ...TRACKS], of: (person: Pupil) => trackOf(person.ongoingEducation) },
  ongoing: { labels: ["none", ...EDUCATIONS.slice(1)], of: (person: Pupil) => person.ongoingEducation },
  study_years: { most: 8, of: (person: Pupil) => person.studyYears },
};
