import { type CohortContext, type Columns, defineEvent, type Step } from "../../engine/index.js";
import { STUDENT_AGES } from "./ages.js";
import { completedEducation, LEVEL_OF, NO_STUDY, ongoingEducation, PHD } from "./attributes.js";
import type { EducationModels } from "./models.js";
import { rowsWithout } from "./who.js";

function students(
  { cohort, columns }: CohortContext<Columns<[typeof ongoingEducation], []>>,
  rows: Int32Array,
): number {
  return rowsWithout(columns.ongoingEducation, NO_STUDY, cohort, rows);
}

/** The highest of two educations, and of two at the same level the later. */
export function highestOf(earlier: number, later: number): number {
  return earlier === PHD || LEVEL_OF[later] < LEVEL_OF[earlier] ? earlier : later;
}

/** Last autumn's students may complete their education. */
export function completion({ completion: model }: EducationModels): Step {
  return defineEvent({
    name: "education.completion",
    cohorts: { status: "resident", ages: STUDENT_AGES },
    reads: model.reads,
    writes: [completedEducation, ongoingEducation],
    who: students,
    probabilities: model.probabilities,
    apply({ columns: { completedEducation, ongoingEducation } }, rows) {
      for (let index = 0; index < rows.length; index++) {
        const row = rows[index];
        completedEducation[row] = highestOf(completedEducation[row], ongoingEducation[row]);
        ongoingEducation[row] = NO_STUDY;
      }
    },
  });
}

/** Those who do not complete either continue or drop out. */
export function dropOut({ dropOut: model }: EducationModels): Step {
  return defineEvent({
    name: "education.drop_out",
    cohorts: { status: "resident", ages: STUDENT_AGES },
    reads: model.reads,
    writes: [ongoingEducation],
    who: students,
    probabilities: model.probabilities,
    apply({ columns }, rows) {
      for (let index = 0; index < rows.length; index++) columns.ongoingEducation[rows[index]] = NO_STUDY;
    },
  });
}
