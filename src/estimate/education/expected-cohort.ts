import type { CohortContext, Rows, Sex, Step } from "../../engine/index.js";
import * as own from "../../model/education/attributes.js";
import { RECENT_YEARS, TRACK_OF, yearsOfStudy } from "../../model/education/covariates.js";

const HELD = [
  "completedEducation",
  "ongoingEducation",
  "latestStudy",
  "studyYears",
  "yearsSinceStudy",
  "pendingEducation",
] as const;

/** The share of a cohort that has these values. */
export type State = Record<(typeof HELD)[number] | "share", number>;
type Probabilities = (context: never, rows: Rows, out: Float64Array) => void;

type AtRisk = (state: State) => boolean;

const ALL_ZERO = ["background", "studyStatus", "immigrationYear", "firstImmigrationYear"];

/**
 * A cohort of the rest of the population as shares in each state, which a draw divides by its probabilities. One field
 * stands for all those of its track, which is exact as long as only the choice of field depends on fields.
 */
export class ExpectedCohort {
  states: readonly State[];

  constructor(
    private readonly name: { readonly sex: Sex; readonly birthYear: number },
    private readonly entryYear: number,
    public age: number,
    first: State,
  ) {
    this.states = [first];
  }

  event(atRisk: AtRisk, model: Probabilities, change: (state: State) => Partial<State>): void {
    this.#divide(atRisk, model, 1, (state, [chance]) => [
      { ...state, ...change(state), share: state.share * chance },
      { ...state, share: state.share * (1 - chance) },
    ]);
  }

  /** Gives the attribute one of `codes`, and leaves nothing pending. */
  choose(atRisk: AtRisk, model: Probabilities, codes: readonly number[], attribute: keyof State): void {
    this.#divide(atRisk, model, codes.length, (state, chances) =>
      byTrack(codes, chances).map(({ code, chance }) => ({
        ...state,
        [attribute]: code,
        pendingEducation: own.NOTHING,
        share: state.share * chance,
      })),
    );
  }

  /** Runs an update of the model on the states, as if each were a person. */
  update({ passes }: Step): void {
    const context = this.#contextOf(this.states);
    passes.apply(context, undefined as never, undefined as never);
    this.states.forEach((state, row) => {
      for (const name of HELD) state[name] = context.columns[name][row];
      forgetOldHistory(state);
    });
  }

  #divide(
    atRisk: AtRisk,
    model: Probabilities,
    width: number,
    into: (state: State, chances: Float64Array) => State[],
  ): void {
    const some = this.states.filter(atRisk);
    if (some.length === 0) return;
    const context = this.#contextOf(some);
    const chances = new Float64Array(some.length * width);
    model(context as never, context.rows, chances);
    const next = this.states.filter((state) => !atRisk(state));
    for (const [index, state] of some.entries())
      next.push(...into(state, chances.subarray(index * width, (index + 1) * width)));
    this.states = merged(next);
  }

  #contextOf(states: readonly State[]): CohortContext {
    const { age, name } = this;
    const size = states.length;
    const columns: Record<string, ArrayLike<number>> = { entryYear: new Array(size).fill(this.entryYear) };
    for (const each of ALL_ZERO) columns[each] = new Array(size).fill(0);
    for (const each of HELD) columns[each] = states.map((state) => state[each]);
    const cohort = { ...name, age, start: 0, end: size };
    return { year: name.birthYear + age, cohort, columns, rows: [...states.keys()] } as unknown as CohortContext;
  }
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
