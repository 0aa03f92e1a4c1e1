import { defineUpdate, LIVING, type Step } from "../../engine/index.js";
import { SCHOOL_LEAVING_AGE } from "./ages.js";
import {
  CONTINUING,
  completedEducation,
  DROPPED_OUT,
  GRADUATED,
  LONG_AGO,
  latestStudy,
  NO_STUDY,
  NOT_STUDYING,
  ongoingEducation,
  STARTED,
  studyStatus,
  studyYears,
  yearsSinceStudy,
} from "./attributes.js";

const USUAL_LENGTH = 3;

/** The base year's students have no past, and are placed as if they had changed education every third year from 16. */
function yearsStudiedInBaseYear(age: number): number {
  return 1 + (Math.max(0, age - SCHOOL_LEAVING_AGE) % USUAL_LENGTH);
}

/** The study status and history follow from this year's completed and ongoing education, and last year's history. */
export function history(baseYear: number): Step {
  return defineUpdate({
    name: "education.history",
    cohorts: { status: LIVING },
    reads: [completedEducation, ongoingEducation],
    writes: [studyStatus, latestStudy, studyYears, yearsSinceStudy],
    apply({ cohort, columns, year }) {
      const { completedEducation, ongoingEducation, studyStatus, latestStudy, studyYears, yearsSinceStudy } = columns;
      const onStarting = year === baseYear ? yearsStudiedInBaseYear(cohort.age) : 1;
      for (let row = cohort.start; row < cohort.end; row++) {
        const study = ongoingEducation[row];
        if (study !== NO_STUDY) {
          const continues = studyYears[row] > 0 && study === latestStudy[row];
          studyYears[row] = continues ? studyYears[row] + 1 : onStarting;
          studyStatus[row] = studyYears[row] > 1 ? CONTINUING : STARTED;
          latestStudy[row] = study;
          yearsSinceStudy[row] = 0;
        } else if (yearsSinceStudy[row] < LONG_AGO) {
          if (studyYears[row] > 0) {
            studyStatus[row] = completedEducation[row] === latestStudy[row] ? GRADUATED : DROPPED_OUT;
            studyYears[row] = 0;
          } else {
            studyStatus[row] = NOT_STUDYING;
            yearsSinceStudy[row]++;
          }
        }
      }
    },
  });
}
