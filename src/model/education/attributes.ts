import { defineAttribute } from "../../engine/index.js";

/** Level and field. `lower_secondary` is compulsory school or less. The fields are our own choice. */
export const EDUCATIONS = [
  "unknown",
  "lower_secondary",
  "upper_secondary_general",
  "upper_secondary_business",
  "upper_secondary_electrical_mechanical",
  "upper_secondary_construction",
  "upper_secondary_other_technical",
  "upper_secondary_health_care",
  "upper_secondary_other",
  "bachelor_humanities",
  "bachelor_teaching",
  "bachelor_social_sciences",
  "bachelor_business",
  "bachelor_engineering",
  "bachelor_natural_sciences",
  "bachelor_nursing",
  "bachelor_other_health",
  "bachelor_other",
  "master_humanities",
  "master_teaching",
  "master_social_sciences",
  "master_law",
  "master_business",
  "master_engineering",
  "master_natural_sciences",
  "master_medicine",
  "master_other",
  "phd",
] as const;

export const EDUCATION_LEVELS = ["unknown", "lower_secondary", "upper_secondary", "bachelor", "master"] as const;

/** The index in EDUCATION_LEVELS of each education. A doctorate counts as a master's degree. */
export const LEVEL_OF: readonly number[] = EDUCATIONS.map((label) =>
  EDUCATION_LEVELS.findIndex((level) => label.replace("phd", "master").startsWith(level)),
);

/** The codes of Manual M. `started`, `graduated` and `dropped_out` mean in this year. */
export const STUDY_STATUSES = ["unknown", "none", "continuing", "started", "graduated", "dropped_out"] as const;
export const [, NOT_STUDYING, CONTINUING, STARTED, GRADUATED, DROPPED_OUT] = STUDY_STATUSES.keys();

export const completedEducation = defineAttribute({
  name: "completedEducation",
  type: "uint8",
  categories: EDUCATIONS,
  default: EDUCATIONS.indexOf("lower_secondary"),
  description: "The highest completed education (høyeste fullførte utdanning)",
});

export const studyStatus = defineAttribute({
  name: "studyStatus",
  type: "uint8",
  categories: STUDY_STATUSES,
  default: NOT_STUDYING,
  description: "Whether the person is in education beyond compulsory school",
});

export const [UNKNOWN, LOWER_SECONDARY] = EDUCATIONS.keys();
export const PHD = EDUCATIONS.indexOf("phd");
export const NO_STUDY = 0;

/** The codes of EDUCATIONS, with `none` in place of `unknown`. */
export const STUDIES: readonly string[] = ["none", ...EDUCATIONS.slice(1)];

export const ongoingEducation = defineAttribute({
  name: "ongoingEducation",
  type: "uint8",
  categories: STUDIES,
  description: "The education beyond compulsory school that the person is taking (igangværende utdanning)",
});

export const latestStudy = defineAttribute({
  name: "latestStudy",
  type: "uint8",
  categories: STUDIES,
  description: "The education that the person is taking, or took last",
});

export const studyYears = defineAttribute({
  name: "studyYears",
  type: "uint8",
  unit: "years",
  description: "The autumns on end that the person has been in the ongoing education; 0 for those who take none",
});

export const LONG_AGO = 10;

export const yearsSinceStudy = defineAttribute({
  name: "yearsSinceStudy",
  type: "uint8",
  unit: "years",
  default: LONG_AGO,
  description: "Years since the person left education; 0 for students, and 10 for that many or more, or never",
});

const PENDING = ["nothing", "past", "study"] as const;
export const [NOTHING, PAST, STUDY] = PENDING.keys();

export const pendingEducation = defineAttribute({
  name: "pendingEducation",
  type: "uint8",
  categories: PENDING,
  description: "Within a year: whether a past education or a new study is still to be drawn for the person",
});
