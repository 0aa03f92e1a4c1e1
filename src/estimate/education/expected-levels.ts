import type { CohortContext, Rows, Sex } from "../../engine/index.js";
import { SCHOOL_LEAVING_AGE, STARTING_AGES, STUDENT_AGES } from "../../model/education/ages.js";
import * as own from "../../model/education/attributes.js";
import { RECENT_YEARS, TRACK_OF, yearsOfStudy } from "../../model/education/covariates.js";
import { history } from "../../model/education/history.js";
import { highestOf } from "../../model/education/leaving.js";
import { levelAndField } from "../../model/education/level-and-field.js";
import { type EducationModels, FIRST_CHOICES, PAST_LEVELS, STUDY_LEVELS } from "../../model/education/models.js";
import { sum } from "../numbers.js";
import type { Levels } from "./observed.js";

const HELD = [
  "completedEducation",
  "ongoingEducation",
  "latestStudy",
  "studyYears",
  "yearsSinceStudy",
  "pendingEducation",
] as const;

/** The share of a cohort that has these values. */
type State = Record<(typeof HELD)[number] | "share", number>;
type Probabilities = (context: never, rows: Rows, out: Float64Array) => void;

/**
 * The shares at each level that the steps give a cohort of the rest of the population in expectation, by age. It is
 * followed from 16, or from the base year if it is older then. One field stands for all those of its track, which is
 * exact as long as only the choice of field depends on fields.
 */
export function expectedLevels(
  models: EducationModels,
  sex: Sex,
  birthYear: number,
  baseYear: number,
): (age: number) => Levels {
  const firstAge = Math.max(SCHOOL_LEAVING_AGE, baseYear - birthYear);
  const past = levelAndField(models.attainment, PAST_LEVELS, models.field, false);
  const onward = levelAndField(models.level, STUDY_LEVELS, models.field, true);
  const derive = history(baseYear).passes.apply;
  const byAge: Levels[] = [];
  let age = firstAge;
  let states: State[] = [
    {
      completedEducation: own.LOWER_SECONDARY,
      ongoingEducation: own.NO_STUDY,
      latestStudy: own.NO_STUDY,
      studyYears: 0,
      yearsSinceStudy: own.LONG_AGO,
      pendingEducation: age > SCHOOL_LEAVING_AGE ? own.PAST : own.NOTHING,
      share: 1,
    },
  ];

  const contextOf = (some: readonly State[]): CohortContext => {
    const columns: Record<string, Uint8Array | Int16Array> = {};
    for (const name of ["background", "studyStatus", "immigrationYear", "firstImmigrationYear"])
      columns[name] = new Uint8Array(some.length);
    for (const name of HELD) columns[name] = new Uint8Array(some.map((state) => state[name]));
    columns.entryYear = new Int16Array(some.length).fill(birthYear <= baseYear ? baseYear : 0);
    const cohort = { sex, age, birthYear, start: 0, end: some.length };
    return { year: birthYear + age, cohort, columns, rows: new Int32Array(some.keys()) } as unknown as CohortContext;
  };

  /** Replaces each state at risk by the states that it leads to. */
  const divide = (
    atRisk: (state: State) => boolean,
    model: Probabilities,
    width: number,
    into: (state: State, chances: Float64Array) => State[],
  ): void => {
    const some = states.filter(atRisk);
    const context = contextOf(some);
    const chances = new Float64Array(some.length * width);
    model(context as never, context.rows, chances);
    const next = some.flatMap((state, index) => into(state, chances.subarray(index * width, (index + 1) * width)));
    states = merged([...states.filter((state) => !atRisk(state)), ...next]);
  };
  const event = (
    atRisk: (state: State) => boolean,
    model: Probabilities,
    change: (state: State) => Partial<State>,
  ): void =>
    divide(atRisk, model, 1, (state, [chance]) => [
      { ...state, ...change(state), share: state.share * chance },
      { ...state, share: state.share * (1 - chance) },
    ]);
  const choose = (
    atRisk: (state: State) => boolean,
    model: Probabilities,
    codes: readonly number[],
    name: keyof State,
  ): void =>
    divide(atRisk, model, codes.length, (state, chances) =>
      byTrack(codes, chances).map(({ code, chance }) => ({
        ...state,
        [name]: code,
        pendingEducation: own.NOTHING,
        share: state.share * chance,
      })),
    );

  const all = [...own.EDUCATIONS.keys()];
  const studies = (state: State): boolean => state.ongoingEducation !== own.NO_STUDY;
  for (; age <= Math.max(firstAge, STUDENT_AGES[1]); age++) {
    choose((state) => state.pendingEducation === own.PAST, past, all, "completedEducation");
    event(studies, models.completion.probabilities, (state) => ({
      completedEducation: highestOf(state.completedEducation, state.ongoingEducation),
      ongoingEducation: own.NO_STUDY,
    }));
    event(studies, models.dropOut.probabilities, () => ({ ongoingEducation: own.NO_STUDY }));
    if (age === SCHOOL_LEAVING_AGE) {
      const codes = FIRST_CHOICES.map((label) => own.STUDIES.indexOf(label));
      choose(() => true, models.firstChoice.probabilities, codes, "ongoingEducation");
    } else if (age <= STARTING_AGES[1]) {
      const mayStart = (state: State): boolean => !studies(state) && state.completedEducation !== own.PHD;
      event(mayStart, models.start.probabilities, () => ({ pendingEducation: own.STUDY }));
      choose((state) => state.pendingEducation === own.STUDY, onward, all, "ongoingEducation");
    }
    const context = contextOf(states);
    derive(context, undefined as never, undefined as never);
    states.forEach((state, row) => {
      for (const name of HELD) state[name] = context.columns[name][row];
      forgetOldHistory(state);
    });
    byAge[age] = levelsOf(states);
  }
  return (asked) => byAge[Math.min(asked, byAge.length - 1)];
}

/** The first outcome of each track that has a chance, with the chances of the whole track. */
function byTrack(codes: readonly number[], chances: Float64Array): { code: number; chance: number }[] {
  const tracks: { code: number; chance: number }[] = [];
  codes.forEach((code, outcome) => {
    if (chances[outcome] === 0) return;
    tracks[TRACK_OF[code]] ??= { code, chance: 0 };
    tracks[TRACK_OF[code]].chance += chances[outcome];
  });
  return tracks.filter(Boolean);
}

/** What no covariate looks at would only multiply the states. */
function forgetOldHistory(state: State): void {
  state.studyYears = Math.min(state.studyYears, yearsOfStudy.values as number);
  if (state.yearsSinceStudy < RECENT_YEARS) return;
  state.yearsSinceStudy = own.LONG_AGO;
  state.latestStudy = own.NO_STUDY;
}

const NEGLIGIBLE = 1e-5;

function merged(states: readonly State[]): State[] {
  const distinct = new Map<number, State>();
  for (const state of states) {
    if (state.share < NEGLIGIBLE) continue;
    const key = HELD.reduce((sofar, name) => sofar * own.EDUCATIONS.length + state[name], 0);
    const same = distinct.get(key);
    if (same) same.share += state.share;
    else distinct.set(key, state);
  }
  return [...distinct.values()];
}

function levelsOf(states: readonly State[]): Levels {
  const [, lower, upper, bachelor, master] = own.EDUCATION_LEVELS.map((_, level) =>
    sum(states.filter((state) => own.LEVEL_OF[state.completedEducation] === level).map(({ share }) => share)),
  );
  return { lower, upper, higher: bachelor + master, master };
}
