/** The tables that a job asks for (Manual G), as plain data. */

import type { Status } from "../../engine/index.js";
import type { Place } from "../../io/input-error.js";
import type { Expression, Measure } from "../variables/expression.js";

/** By the word that starts a table: the start of its files' names. */
export const TABLE_TYPES = {
  standard_table: "r",
  year_table: "ry",
  cohort_table: "rc",
  lifecycle_table: "rl",
  pension_table: "rp",
  distribution_table: "rd",
  awg_table: "r_awg",
  retrospective_table: "rr",
  retrospective_year_table: "rry",
} as const;

export type TableType = keyof typeof TABLE_TYPES;

/** The first and last of some years. */
export type Span = readonly [number, number];

/** Pension systems or interest rates, by their numbers from 1. */
export interface Choice {
  readonly numbers: readonly number[] | "all";
  readonly place: Place;
}

export interface TableSpec {
  readonly type: TableType;
  readonly place: Place;
  /** A bundled table is passed over in a job that lacks its variables or years. */
  readonly bundled: boolean;
  readonly title?: string;
  readonly fullTitle?: string;
  readonly explanation?: string;
  readonly statuses: readonly Status[];
  readonly ages: Span;
  readonly subset: readonly Expression[];
  /** Every year unless given. */
  readonly years?: readonly number[];
  readonly cohorts?: readonly Span[];
  /** The least age of each line of a life-cycle table. */
  readonly ageGroups?: readonly number[];
  /** The year of a life-cycle table's twin. */
  readonly twinYear?: number;
  readonly yearsBack?: readonly number[];
  readonly percentiles?: readonly number[];
  readonly frontRow: readonly Expression[];
  readonly headRow: readonly Expression[];
  readonly systems?: Choice;
  readonly rates?: Choice;
  readonly variables: readonly Measure[];
  /** Reported only for all of the head row together. */
  readonly extraVariables: readonly Measure[];
}

/** What all tables share. */
export interface TableSettings {
  readonly baseYear: number;
  readonly lastYear: number;
  readonly sampleSize: number;
  readonly interestRates: readonly number[];
  /** A figure that rests on fewer simulated persons, but on some, is replaced by the code. */
  readonly leastPersons: number;
  readonly missingCode: string;
}
