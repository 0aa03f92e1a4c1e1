import { logit, multinomialLogit } from "../kinds/logit.js";
import {
  CHOOSER,
  COLUMNS as columns,
  IMMIGRANT,
  LEVELS,
  levelOf,
  PAST,
  PHD,
  type Pupil,
  STARTER,
  STUDENT,
  STUDY,
  UPPER_SECONDARY,
} from "./education/covariates.js";
import { fieldWithinLevel } from "./education/fields.js";
import { background } from "./groups.js";

export * from "./education/rules.js";

const status = "resident";
const studies = (person: Pupil): boolean => person.ongoingEducation !== 0;
const changesStudy = (before: Pupil, after: Pupil): boolean => after.ongoingEducation !== before.ongoingEducation;
const changesEducation = (before: Pupil, after: Pupil): boolean =>
  after.completedEducation !== before.completedEducation;
const getsPending = (before: Pupil, after: Pupil): boolean => after.pendingEducation !== before.pendingEducation;

export const firstChoice = multinomialLogit({
  step: "education.first_choice",
  columns,
  atRisk: { status, ages: [16, 16] },
  covariates: { background },
  outcomes: ["none", ...UPPER_SECONDARY],
  outcome: (_, after) => (studies(after) ? after.ongoingEducation - 1 : 0),
  affected: changesStudy,
  coefficients: "education/first-choice.csv",
});

export const start = logit({
  step: "education.start",
  columns,
  atRisk: { status, ages: [17, 54], who: (person) => !studies(person) && person.completedEducation !== PHD },
  covariates: STARTER,
  outcome: (_, after) => after.pendingEducation === STUDY,
  affected: getsPending,
  coefficients: "education/start.csv",
});

const starts = (person: Pupil): boolean => person.pendingEducation === STUDY;

/** Those with a master's degree have only their own level to choose from. */
export const level = multinomialLogit({
  step: "education.choice",
  columns,
  atRisk: { status, who: (person) => starts(person) && levelOf(person.completedEducation) < 4 },
  covariates: CHOOSER,
  outcomes: ["bachelor", "upper_secondary", "master"],
  outcome: (_, after) => [3, 2, 4].indexOf(levelOf(after.ongoingEducation)),
  coefficients: "education/level.csv",
  exactTotals: false,
});

export const field = fieldWithinLevel({
  step: "education.choice",
  name: "education.choice, field",
  columns,
  atRisk: { status, who: starts },
  covariates: CHOOSER,
  outcome: (before, after) =>
    levelOf(after.ongoingEducation) < levelOf(before.completedEducation) ? Number.NaN : after.ongoingEducation,
  ownIsClosed: true,
});

const students = { status, ages: [17, 59], who: studies } as const;

export const completion = logit({
  step: "education.completion",
  columns,
  atRisk: students,
  covariates: STUDENT,
  outcome: changesStudy,
  affected: changesEducation,
  coefficients: "education/completion.csv",
});

export const dropOut = logit({
  step: "education.drop_out",
  columns,
  atRisk: students,
  covariates: STUDENT,
  outcome: changesStudy,
  affected: changesStudy,
  coefficients: "education/drop-out.csv",
});

export const registration = logit({
  step: "education.registration",
  columns,
  atRisk: { status, ages: [17, 119], who: (person) => person.completedEducation === 0 && !studies(person) },
  covariates: IMMIGRANT,
  outcome: (_, after) => after.pendingEducation === PAST,
  affected: getsPending,
  coefficients: "education/registration.csv",
});

/** A returner with more than compulsory school keeps the higher education, and so does not show what was drawn. */
const showsAttainment = {
  status,
  who: (person: Pupil) => person.pendingEducation === PAST && levelOf(person.completedEducation) <= 1,
} as const;

export const attainment = multinomialLogit({
  step: "education.attainment",
  columns,
  atRisk: showsAttainment,
  covariates: CHOOSER,
  outcomes: LEVELS.slice(1),
  outcome: (_, after) => levelOf(after.completedEducation) - 1,
  affected: (before, after) =>
    before.pendingEducation === PAST
      ? levelOf(after.completedEducation) < levelOf(before.completedEducation)
      : changesEducation(before, after),
  coefficients: "education/attainment.csv",
  exactTotals: false,
});

export const attainedField = fieldWithinLevel({
  step: "education.attainment",
  name: "education.attainment, field",
  columns,
  atRisk: showsAttainment,
  covariates: CHOOSER,
  outcome: (_, after) => after.completedEducation,
  ownIsClosed: false,
});
