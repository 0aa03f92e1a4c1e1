import type { Sex } from "../../engine/index.js";
import { SCHOOL_LEAVING_AGE, STARTING_AGES, STUDENT_AGES } from "../../model/education/ages.js";
import * as own from "../../model/education/attributes.js";
import { history } from "../../model/education/history.js";
import { highestOf } from "../../model/education/leaving.js";
import { levelAndField } from "../../model/education/level-and-field.js";
import { type EducationModels, FIRST_CHOICES, PAST_LEVELS, STUDY_LEVELS } from "../../model/education/models.js";
import { sum } from "../numbers.js";
import { ExpectedCohort, type State } from "./expected-cohort.js";
import type { Levels } from "./observed.js";

const ALL = [...own.EDUCATIONS.keys()];
const FIRST_STUDIES = FIRST_CHOICES.map((label) => own.STUDIES.indexOf(label));

const studies = (state: State): boolean => state.ongoingEducation !== own.NO_STUDY;
const mayStart = (state: State): boolean => !studies(state) && state.completedEducation !== own.PHD;

/**
 * The shares at each level that the steps give a cohort in expectation, by age. It is followed from 16, or from the
 * base year if it is older then, and only as far as it is asked about.
 */
export function expectedLevels(
  models: EducationModels,
  sex: Sex,
  birthYear: number,
  baseYear: number,
): (age: number) => Levels {
  const firstAge = Math.max(SCHOOL_LEAVING_AGE, baseYear - birthYear);
  const cohort = new ExpectedCohort({ sex, birthYear }, birthYear <= baseYear ? baseYear : 0, firstAge, {
    completedEducation: own.LOWER_SECONDARY,
    ongoingEducation: own.NO_STUDY,
    latestStudy: own.NO_STUDY,
    studyYears: 0,
    yearsSinceStudy: own.LONG_AGO,
    pendingEducation: firstAge > SCHOOL_LEAVING_AGE ? own.PAST : own.NOTHING,
    share: 1,
  });
  const byAge: Levels[] = [];
  return (asked) => {
    const age = Math.max(firstAge, Math.min(asked, STUDENT_AGES[1]));
    for (; cohort.age <= age; cohort.age++) {
      drawYear(cohort, models);
      cohort.update(history(baseYear));
      byAge[cohort.age] = levelsOf(cohort.states);
    }
    return byAge[age];
  };
}

function drawYear(cohort: ExpectedCohort, models: EducationModels): void {
  const past = levelAndField(models.attainment, PAST_LEVELS, models.field, false);
  cohort.choose((state) => state.pendingEducation === own.PAST, past, ALL, "completedEducation");
  cohort.event(studies, models.completion.probabilities, (state) => ({
    completedEducation: highestOf(state.completedEducation, state.ongoingEducation),
    ongoingEducation: own.NO_STUDY,
  }));
  cohort.event(studies, models.dropOut.probabilities, () => ({ ongoingEducation: own.NO_STUDY }));
  if (cohort.age === SCHOOL_LEAVING_AGE) {
    cohort.choose(() => true, models.firstChoice.probabilities, FIRST_STUDIES, "ongoingEducation");
  } else if (cohort.age <= STARTING_AGES[1]) {
    const onward = levelAndField(models.level, STUDY_LEVELS, models.field, true);
    cohort.event(mayStart, models.start.probabilities, () => ({ pendingEducation: own.STUDY }));
    cohort.choose((state) => state.pendingEducation === own.STUDY, onward, ALL, "ongoingEducation");
  }
}

function levelsOf(states: readonly State[]): Levels {
  const [, lower, upper, bachelor, master] = own.EDUCATION_LEVELS.map((_, level) =>
    sum(states.filter((state) => own.LEVEL_OF[state.completedEducation] === level).map(({ share }) => share)),
  );
  return { lower, upper, higher: bachelor + master, master };
}
