import { covariateOf, defineCovariate, NO_YES, yearsSince } from "../coefficients/covariate.js";
import { firstImmigrationYear, immigrationYear } from "../migration/attributes.js";
import { entryYear } from "../population/attributes.js";
import {
  CONTINUING,
  completedEducation,
  EDUCATION_LEVELS,
  EDUCATIONS,
  LEVEL_OF,
  latestStudy,
  ongoingEducation,
  pendingEducation,
  STARTED,
  studyStatus,
  studyYears,
  yearsSinceStudy,
} from "./attributes.js";

export const educationLevel = covariateOf(completedEducation, "education", EDUCATION_LEVELS, (code) => LEVEL_OF[code]);

export const studying = covariateOf(studyStatus, "studying", NO_YES, (status) =>
  Number(status === CONTINUING || status === STARTED),
);

export const completed = covariateOf(completedEducation, "completed");

export const ongoing = covariateOf(ongoingEducation, "ongoing");

/** The levels, split where length and prospects differ: general from vocational studies, and a doctorate from a master's. */
const TRACKS = ["unknown", "lower_secondary", "general", "vocational", "bachelor", "master", "phd"];

export const TRACK_OF: readonly number[] = EDUCATIONS.map((label) => {
  if (label === "upper_secondary_general") return TRACKS.indexOf("general");
  return TRACKS.findIndex((track) => label.replace("upper_secondary", "vocational").startsWith(track));
});

export const track = covariateOf(completedEducation, "track", TRACKS, (code) => TRACK_OF[code]);

export const programme = covariateOf(
  ongoingEducation,
  "programme",
  ["none", ...TRACKS.slice(1)],
  (code) => TRACK_OF[code],
);

export const yearsOfStudy = covariateOf(studyYears, "study_years", 8);

export const drawing = covariateOf(pendingEducation, "drawing");

const HISTORIES = ["none", "entering", "graduated", "dropped_out", "graduated_recently", "dropped_out_recently"];
const [NONE, ENTERING, LEFT_NOW, , LEFT_RECENTLY] = HISTORIES.keys();
export const RECENT_YEARS = 3;

/**
 * How someone who is not in education left it: in this year, or in the three before. It holds between the year's
 * completions and its starts, while the derived attributes are still last year's.
 */
export const studyHistory = defineCovariate({
  name: "history",
  reads: [completedEducation, latestStudy, studyYears, yearsSinceStudy, entryYear, immigrationYear],
  values: HISTORIES,
  codes({ columns, year }, rows, out) {
    const { completedEducation, latestStudy, studyYears, yearsSinceStudy, entryYear, immigrationYear } = columns;
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      if (entryYear[row] === year || immigrationYear[row] === year) out[index] = ENTERING;
      else if (yearsSinceStudy[row] >= RECENT_YEARS) out[index] = NONE;
      else {
        const droppedOut = Number(completedEducation[row] !== latestStudy[row]);
        out[index] = (studyYears[row] > 0 ? LEFT_NOW : LEFT_RECENTLY) + droppedOut;
      }
    }
  },
});

const LONG_RESIDENCE = 10;

/** Since the first immigration. Those born in the country count as ten or more. */
export const residence = yearsSince(firstImmigrationYear, "years_of_residence", LONG_RESIDENCE);

const FIRST_BORN = 1901;
const BORN_SPAN = 5;
const BORN_CLASSES = 19;

/** The first birth year of each class. The first class takes in all earlier years too, and the last all later ones. */
export const BORN_FROM: readonly number[] = Array.from({ length: BORN_CLASSES }, (_, n) => FIRST_BORN + n * BORN_SPAN);

export const BORN_LABELS: readonly string[] = BORN_FROM.map((first, index) => {
  const last = first + BORN_SPAN - 1;
  return index === 0 ? `to_${last}` : index === BORN_CLASSES - 1 ? `from_${first}` : `${first}-${last}`;
});

export function bornClass(birthYear: number): number {
  return Math.max(0, Math.min(BORN_CLASSES - 1, Math.floor((birthYear - FIRST_BORN) / BORN_SPAN)));
}

export const born = defineCovariate({
  name: "born",
  reads: [],
  values: BORN_LABELS,
  codes({ cohort }, _, out) {
    out.fill(bornClass(cohort.birthYear));
  },
});
