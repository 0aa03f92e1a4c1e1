/** The terms that an equation of immigration can have (Notater 2016/14, section 5.1). */

import { log } from "../../engine/maths/index.js";
import { yearsOf } from "../../io/labels/spans.js";
import type { Provenance } from "../../projection/defaults/index.js";
import { describeSpan, type Span } from "../../projection/tables/span.js";
import type { Variable } from "./figures.js";

export const CONSTANT = "constant";
/** The log of the share of the origin's population that immigrated, which is also what an equation explains. */
export const LOG_RATE = "log_rate";
export const NETWORK = "log_immigrants";
/** Not a term, but written beside them: the standard deviation of the error. */
export const DEVIATION = "residual_deviation";

export const EXPLANATORY: Readonly<Record<string, { variable: Variable; isLog: boolean }>> = {
  log_relative_income: { variable: "relative_income", isLog: true },
  unemployment: { variable: "unemployment", isLog: false },
  log_unemployment: { variable: "unemployment", isLog: true },
  origin_unemployment: { variable: "origin_unemployment", isLog: false },
  [NETWORK]: { variable: "immigrants", isLog: true },
};

export interface Term {
  readonly name: string;
  /** In years. */
  readonly lag: number;
  /** The years in which a dummy for an event is 1. */
  readonly event?: Span;
  /** A coefficient that the user gives, and that is not estimated. */
  readonly given?: { readonly coefficient: number } & Omit<Provenance, "name">;
}

/** The dummy for "2015", "2015-2016" or "2004+", or undefined for other text. */
export function eventTerm(years: string): Term | undefined {
  const event = /^\d{4}\+$/.test(years) ? { first: Number.parseInt(years, 10), last: Infinity } : yearsOf(years);
  return event && { name: `event_${describeSpan(event)}`, lag: 0, event };
}

/** Where the figures of one origin come from. Undefined is a missing figure. */
export interface Lookup {
  logRate(year: number): number | undefined;
  variable(name: Variable, year: number): number | undefined;
}

export function termValue({ name, lag, event }: Term, year: number, lookup: Lookup): number | undefined {
  if (event) return Number(year >= event.first && year <= event.last);
  if (name === CONSTANT) return 1;
  if (name === LOG_RATE) return lookup.logRate(year - lag);
  const { variable, isLog } = EXPLANATORY[name];
  const value = lookup.variable(variable, year - lag);
  return value !== undefined && isLog ? log(value) : value;
}
