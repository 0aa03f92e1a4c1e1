import { defineUpdate, LIVING, type Step } from "../../engine/index.js";
import { fail } from "../population/checks.js";
import {
  CONTINUING,
  completedEducation,
  EDUCATION_LEVELS,
  EDUCATIONS,
  LEVEL_OF,
  NO_STUDY,
  NOTHING,
  ongoingEducation,
  pendingEducation,
  STARTED,
  studyStatus,
} from "./attributes.js";

/** The limit of the check in Manual O. */
const YOUNGEST_GRADUATE = 18;
const FIRST_HIGHER = LEVEL_OF.indexOf(EDUCATION_LEVELS.indexOf("bachelor"));

/** Only what must hold of a real register too, where an education can be corrected downwards or be unknown for anyone. */
export const educationCheck: Step = defineUpdate({
  name: "check.education",
  cohorts: { status: LIVING },
  reads: [completedEducation, ongoingEducation, studyStatus, pendingEducation],
  apply(context) {
    const { completedEducation, ongoingEducation, studyStatus, pendingEducation } = context.columns;
    const { age, start, end } = context.cohort;
    const beyond = age < YOUNGEST_GRADUATE ? FIRST_HIGHER : EDUCATIONS.length;
    for (let row = start; row < end; row++) {
      if (completedEducation[row] >= beyond) fail(context, row, `cannot have this education at the age of ${age}`);
      if (pendingEducation[row] !== NOTHING) fail(context, row, "was left waiting for an education to be drawn");
      const studies = studyStatus[row] === CONTINUING || studyStatus[row] === STARTED;
      if (studies !== (ongoingEducation[row] !== NO_STUDY))
        fail(context, row, "has a study status that does not agree with the ongoing education");
    }
  },
});
