import { defineChoice, defineEvent, defineUpdate, LIVING, type Step } from "../../engine/index.js";
import { isImmigrant } from "../../projection/dimensions.js";
import { background, emigrationYear, immigrationYear } from "../migration/attributes.js";
import { entryYear } from "../population/attributes.js";
import { ADULT_AGES, SCHOOL_LEAVING_AGE, STUDENT_AGES } from "./ages.js";
import {
  completedEducation,
  EDUCATIONS,
  LEVEL_OF,
  NO_STUDY,
  NOTHING,
  ongoingEducation,
  PAST,
  pendingEducation,
  UNKNOWN,
} from "./attributes.js";
import { levelAndField } from "./level-and-field.js";
import { type EducationModels, PAST_LEVELS } from "./models.js";
import { rowsWith } from "./who.js";

/**
 * Emigration and age end a study. An adult immigrant arrives with an unknown education. Other adults with no past need
 * one drawn, and so do those who return after spending their youth abroad.
 */
export function moves({ returners }: EducationModels): Step {
  const { oldest_age_on_leaving, least_years_abroad } = returners;
  return defineUpdate({
    name: "education.moves",
    cohorts: { status: LIVING, ages: [SCHOOL_LEAVING_AGE, ADULT_AGES[1]] },
    reads: [background, entryYear, immigrationYear, emigrationYear],
    writes: [completedEducation, ongoingEducation, pendingEducation],
    apply({ cohort: { status, age, birthYear, start, end }, columns, year }) {
      if (status === "abroad" || age > STUDENT_AGES[1]) columns.ongoingEducation.fill(NO_STUDY, start, end);
      if (status === "abroad" || age === SCHOOL_LEAVING_AGE) return;
      const { entryYear, immigrationYear, emigrationYear, completedEducation, pendingEducation } = columns;
      const leftBy = Math.min(birthYear + oldest_age_on_leaving, year - least_years_abroad);
      for (let row = start; row < end; row++) {
        if (entryYear[row] === year) {
          if (isImmigrant(columns.background[row])) completedEducation[row] = UNKNOWN;
          else pendingEducation[row] = PAST;
        } else if (
          immigrationYear[row] === year &&
          emigrationYear[row] <= leftBy &&
          completedEducation[row] !== UNKNOWN
        ) {
          pendingEducation[row] = PAST;
        }
      }
    },
  });
}

/** An unknown education may become known, on arrival or later. A student's becomes known by completing. */
export function registration({ registration: model }: EducationModels): Step {
  return defineEvent({
    name: "education.registration",
    cohorts: { status: "resident", ages: ADULT_AGES },
    reads: [...model.reads, completedEducation, ongoingEducation],
    writes: [pendingEducation],
    who({ cohort, columns: { completedEducation, ongoingEducation } }, rows) {
      let count = 0;
      for (let row = cohort.start; row < cohort.end; row++)
        if (completedEducation[row] === UNKNOWN && ongoingEducation[row] === NO_STUDY) rows[count++] = row;
      return count;
    },
    probabilities: model.probabilities,
    apply({ columns }, rows) {
      for (let index = 0; index < rows.length; index++) columns.pendingEducation[rows[index]] = PAST;
    },
  });
}

/** An education taken outside the simulation. A returner keeps the old one unless the new is of a higher level. */
export function attainment({ attainment: level, field }: EducationModels): Step {
  return defineChoice({
    name: "education.attainment",
    cohorts: { status: "resident", ages: ADULT_AGES },
    reads: field.reads,
    writes: [completedEducation, pendingEducation],
    outcomes: EDUCATIONS,
    who: ({ cohort, columns }, rows) => rowsWith(columns.pendingEducation, PAST, cohort, rows),
    probabilities: levelAndField(level, PAST_LEVELS, field, false),
    apply({ columns: { completedEducation, pendingEducation } }, rows, outcomes) {
      for (let index = 0; index < rows.length; index++) {
        const row = rows[index];
        if (LEVEL_OF[outcomes[index]] > LEVEL_OF[completedEducation[row]]) completedEducation[row] = outcomes[index];
        pendingEducation[row] = NOTHING;
      }
    },
  });
}
