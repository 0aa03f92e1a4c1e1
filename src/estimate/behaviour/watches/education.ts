import { log, type Rows } from "../../../engine/index.js";
import type { ParameterFiles } from "../../../model/coefficients/parameter-files.js";
import { ADULT_AGES, SCHOOL_LEAVING_AGE, STARTING_AGES, STUDENT_AGES } from "../../../model/education/ages.js";
import {
  EDUCATION_LEVELS,
  EDUCATIONS,
  LEVEL_OF,
  NO_STUDY,
  PHD,
  pendingEducation,
  STUDIES,
  STUDY,
  UNKNOWN,
} from "../../../model/education/attributes.js";
import { highestOf } from "../../../model/education/leaving.js";
import { levelAndField } from "../../../model/education/level-and-field.js";
import { educationModels, FIRST_CHOICES, STUDY_LEVELS } from "../../../model/education/models.js";
import { isImmigrant } from "../../../projection/dimensions.js";
import { arrived, LEFT_OUT, type Scene, type Watch } from "../watch.js";

const bitsOf = (holds: readonly boolean[]): number => holds.reduce((bits, yes, bit) => bits | (Number(yes) << bit), 0);

/** Emigration ends a study, whatever the register last said. */
const studied = (scene: Scene, row: number): number =>
  arrived(scene, row) ? NO_STUDY : scene.was.ongoingEducation[row];

const completes = ({ was, now }: Scene, row: number): boolean =>
  now.completedEducation[row] !== was.completedEducation[row];

/** Whether completing the study would show. The model offers no other, but a register can hold them. */
function isOnward(scene: Scene, row: number): boolean {
  const [own, study] = [scene.was.completedEducation[row], studied(scene, row)];
  return study !== NO_STUDY && highestOf(own, study) !== own;
}

/** The study that the person has dropped out of in this year, if any. */
function dropped(scene: Scene, row: number): number {
  const study = studied(scene, row);
  return completes(scene, row) || scene.now.ongoingEducation[row] === study ? NO_STUDY : study;
}

/** Brings someone who may start a study to where the model stands then. */
function mayStart(scene: Scene, row: number): boolean {
  const { columns, now } = scene;
  columns.completedEducation[row] = now.completedEducation[row];
  columns.pendingEducation[row] = STUDY;
  const isFree = studied(scene, row) === NO_STUDY || completes(scene, row) || dropped(scene, row) !== NO_STUDY;
  return isFree && now.completedEducation[row] !== PHD;
}

const starts = (scene: Scene, row: number): boolean =>
  mayStart(scene, row) && scene.now.ongoingEducation[row] !== NO_STUDY;

/**
 * Someone who drops out and starts the same study again in one year seems to have continued. The offsets allow for that
 * by the job's own files, and the choice of study is estimated given that it is another.
 */
export function educationWatches(files: ParameterFiles): Watch[] {
  const models = educationModels(files);
  const choice = levelAndField(models.level, STUDY_LEVELS, models.field, true);
  const common = { theme: "education", sets: [pendingEducation] };
  const starting = { ...common, cohorts: { ages: STARTING_AGES } };

  /** The chance that each person's new study would be the one given. */
  function chancesOf(scene: Scene, rows: Rows, studyOf: (scene: Scene, row: number) => number): Float64Array {
    const all = new Float64Array(rows.length * STUDIES.length);
    for (const row of rows) scene.columns.pendingEducation[row] = STUDY;
    choice(scene, rows, all);
    return Float64Array.from(rows, (row, index) => all[index * STUDIES.length + studyOf(scene, row)] || 0);
  }

  return [
    {
      ...common,
      files: ["education/first-choice.csv"],
      cohorts: { ages: [SCHOOL_LEAVING_AGE, SCHOOL_LEAVING_AGE] },
      outcome: ({ now }, row) => FIRST_CHOICES.indexOf(STUDIES[now.ongoingEducation[row]]),
    },
    {
      ...starting,
      files: ["education/start.csv"],
      outcome: (scene, row) => (mayStart(scene, row) ? Number(starts(scene, row)) : LEFT_OUT),
      offsets: (scene, rows) => chancesOf(scene, rows, dropped).map((same) => log(1 - same)),
    },
    {
      ...starting,
      files: ["education/level.csv"],
      outcome: (scene, row) =>
        starts(scene, row) && dropped(scene, row) === NO_STUDY
          ? STUDY_LEVELS.indexOf(EDUCATION_LEVELS[LEVEL_OF[scene.now.ongoingEducation[row]]])
          : LEFT_OUT,
      open({ now }, row) {
        const lower: readonly string[] = EDUCATION_LEVELS.slice(0, LEVEL_OF[now.completedEducation[row]]);
        return bitsOf(STUDY_LEVELS.map((level) => !lower.includes(level)));
      },
    },
    {
      ...starting,
      files: ["education/field.csv"],
      outcome: (scene, row) => (starts(scene, row) ? scene.now.ongoingEducation[row] : LEFT_OUT),
      open(scene, row) {
        const [level, own] = [LEVEL_OF[scene.now.ongoingEducation[row]], scene.now.completedEducation[row]];
        return bitsOf(
          EDUCATIONS.map((_, code) => LEVEL_OF[code] === level && code !== own && code !== dropped(scene, row)),
        );
      },
    },
    {
      ...common,
      files: ["education/completion.csv"],
      cohorts: { ages: STUDENT_AGES },
      outcome: (scene, row) => (isOnward(scene, row) ? Number(completes(scene, row)) : LEFT_OUT),
    },
    {
      ...common,
      files: ["education/drop-out.csv"],
      cohorts: { ages: STUDENT_AGES },
      outcome: (scene, row) =>
        isOnward(scene, row) && !completes(scene, row) ? Number(dropped(scene, row) !== NO_STUDY) : LEFT_OUT,
      offsets(scene, rows) {
        const [again, odds] = [new Float64Array(rows.length), new Float64Array(rows.length)];
        if (scene.cohort.age > STARTING_AGES[1]) return again;
        models.start.probabilities(scene, rows, again);
        models.dropOut.odds(scene, rows, odds);
        return chancesOf(scene, rows, studied).map((same, index) => {
          const hidden = again[index] * same;
          return log((1 - hidden) / (1 + odds[index] * hidden));
        });
      },
    },
    {
      ...common,
      files: ["education/registration.csv"],
      cohorts: { ages: ADULT_AGES },
      outcome(scene, row) {
        const { was, now, year } = scene;
        const isUnknown =
          now.entryYear[row] === year ? isImmigrant(now.background[row]) : was.completedEducation[row] === UNKNOWN;
        return isUnknown && studied(scene, row) === NO_STUDY
          ? Number(now.completedEducation[row] !== UNKNOWN)
          : LEFT_OUT;
      },
    },
  ];
}
