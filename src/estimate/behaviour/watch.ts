import type { Attribute, Cohort, CohortContext, CohortSelection, Columns, Rows } from "../../engine/index.js";
import type * as couples from "../../model/couples/attributes.js";
import type * as disability from "../../model/disability/attributes.js";
import type * as earnings from "../../model/earnings/attributes.js";
import type * as education from "../../model/education/attributes.js";
import type * as fertility from "../../model/fertility/attributes.js";
import type * as households from "../../model/households/attributes.js";
import type * as labour from "../../model/labour/attributes.js";
import type * as migration from "../../model/migration/attributes.js";
import type * as mortality from "../../model/mortality/attributes.js";
import type * as pensions from "../../model/pensions/attributes.js";
import type * as population from "../../model/population/attributes.js";
import type * as retirement from "../../model/retirement/attributes.js";
import type * as sector from "../../model/sector/attributes.js";

type Declared = typeof couples &
  typeof disability &
  typeof earnings &
  typeof education &
  typeof fertility &
  typeof households &
  typeof labour &
  typeof migration &
  typeof mortality &
  typeof pensions &
  typeof population &
  typeof retirement &
  typeof sector;

export type State = Columns<[], Extract<Declared[keyof Declared], Attribute>[]>;

/**
 * One cohort, just after the register has given a theme its values for the year. `was` and `now` hold the theme's
 * observed attributes before and after that. `columns` is what the covariates read: it starts as `was`, and is the
 * watch's own copy, to be brought to where the model would stand at the draw.
 */
export interface Scene extends CohortContext<State> {
  readonly was: State;
  readonly now: State;
}

/** Not at risk, or the register cannot tell what the draw would have been. */
export const LEFT_OUT = -2;
/** What happened is none of the outcomes. `indexOf` gives this. */
export const NO_SUCH_OUTCOME = -1;

/** How one of the model's draws shows in a register. */
export interface Watch {
  /** Files that are aligned together are estimated together. Of terms that add up to each other, the last is held. */
  readonly files: readonly string[];
  /** The theme whose data show the outcome, and those that say who is at risk. */
  readonly theme: string;
  readonly needs?: readonly string[];
  readonly cohorts: Omit<CohortSelection, "status">;
  /** Attributes beyond the theme's observed ones that are changed in `columns`. */
  readonly sets?: readonly Attribute[];
  /** The index of the outcome, which for an event is 0 or 1. */
  outcome(scene: Scene, row: number): number;
  /** Which of several files holds for the person. */
  file?(scene: Scene, row: number): number;
  /** The persons of a year whose log odds the model shifts alike; undefined for no shift. */
  stratum?(scene: Scene, row: number): string | number | undefined;
  /** Whether the level at each sex and age comes from elsewhere, so that terms in them have no effect. */
  readonly relative?: boolean;
  /** A bit for each outcome that the model offers the person. */
  open?(scene: Scene, row: number): number;
  /** What the register's blind spots add to the log odds of seeing an event. */
  offsets?(scene: Scene, rows: Rows): Float64Array;
  /** An attribute that no register holds, and the values that it can have in a cohort. */
  readonly latent?: { readonly attribute: Attribute; valuesIn(cohort: Cohort): readonly number[] };
}

/** Whether the person came to the country in this year, for the first time or not. */
export function arrived({ now, year }: Scene, row: number): boolean {
  return now.entryYear[row] === year || now.immigrationYear[row] === year;
}

export const bySexAndAge = ({ cohort }: Scene): number => cohort.code;

/** Gives the outcome, among labels that are numbers, that lies nearest to a value. */
export function nearestOf(labels: readonly string[] = []): (value: number) => number {
  return (value) => {
    const distances = labels.map((label) => Math.abs(Number(label) - value));
    return distances.indexOf(Math.min(...distances));
  };
}
