import { defineChoice, defineEvent, defineGroupedChoice, type Step } from "../../engine/index.js";
import { BACKGROUNDS } from "../../projection/dimensions.js";
import { immigrantBackground } from "../migration/covariates.js";
import { SCHOOL_LEAVING_AGE, STARTING_AGES } from "./ages.js";
import { NO_STUDY, NOTHING, ongoingEducation, PHD, pendingEducation, STUDIES, STUDY } from "./attributes.js";
import { levelAndField } from "./level-and-field.js";
import { type EducationModels, FIRST_CHOICES, STUDY_LEVELS } from "./models.js";
import { rowsWith } from "./who.js";

/** Those who leave compulsory school choose a field of upper secondary education, or none. They have no history yet. */
export function firstChoice({ firstChoice: model }: EducationModels): Step {
  const studies = FIRST_CHOICES.map((label) => STUDIES.indexOf(label));
  const oneOfEach = Int32Array.from(BACKGROUNDS.keys());
  const columns = { background: Uint8Array.from(oneOfEach), id: oneOfEach, key: oneOfEach };
  return defineGroupedChoice({
    name: "education.first_choice",
    cohorts: { status: "resident", ages: [SCHOOL_LEAVING_AGE, SCHOOL_LEAVING_AGE] },
    reads: model.reads,
    writes: [ongoingEducation],
    outcomes: FIRST_CHOICES,
    groups: immigrantBackground.codes,
    table(context) {
      const table = new Float64Array(oneOfEach.length * FIRST_CHOICES.length);
      model.probabilities({ ...context, columns }, oneOfEach, table);
      return table;
    },
    apply({ columns }, rows, outcomes) {
      for (let index = 0; index < rows.length; index++)
        columns.ongoingEducation[rows[index]] = studies[outcomes[index]];
    },
  });
}

/** Anyone who is not in education may start, also in the year of leaving another. For entrants it means being a student. */
export function start({ start: model }: EducationModels): Step {
  return defineEvent({
    name: "education.start",
    cohorts: { status: "resident", ages: STARTING_AGES },
    reads: [...model.reads, ongoingEducation],
    writes: [pendingEducation],
    who({ cohort, columns: { ongoingEducation, completedEducation } }, rows) {
      let count = 0;
      for (let row = cohort.start; row < cohort.end; row++)
        if (ongoingEducation[row] === NO_STUDY && completedEducation[row] !== PHD) rows[count++] = row;
      return count;
    },
    probabilities: model.probabilities,
    apply({ columns }, rows) {
      for (let index = 0; index < rows.length; index++) columns.pendingEducation[rows[index]] = STUDY;
    },
  });
}

/** Those who start choose a level, and a field within it. */
export function choice({ level, field }: EducationModels): Step {
  return defineChoice({
    name: "education.choice",
    cohorts: { status: "resident", ages: STARTING_AGES },
    reads: field.reads,
    writes: [ongoingEducation, pendingEducation],
    outcomes: STUDIES,
    who: ({ cohort, columns }, rows) => rowsWith(columns.pendingEducation, STUDY, cohort, rows),
    probabilities: levelAndField(level, STUDY_LEVELS, field, true),
    apply({ columns }, rows, outcomes) {
      for (let index = 0; index < rows.length; index++) {
        columns.ongoingEducation[rows[index]] = outcomes[index];
        columns.pendingEducation[rows[index]] = NOTHING;
      }
    },
  });
}
