/** What runs down a table: years, birth years or ages. A cohort's persons all belong to the same line. */

import type { Cell } from "../../io/cells.js";
import { OLDEST_AGE } from "../../projection/dimensions.js";
import { range } from "../../rules/range.js";
import { boundsReached, classLabels } from "../variables/classes.js";
import type { Span, TableSettings, TableSpec } from "./spec.js";

export const NO_LINE = -1;

export interface Lines {
  readonly columns: readonly string[];
  /** A value for each column. */
  readonly labels: readonly (readonly Cell[])[];
  /** The line of those of an age in a year, or NO_LINE. */
  of(year: number, age: number): number;
}

export const agesOf = ({ ages }: TableSpec): number[] => range(ages[0], Math.min(OLDEST_AGE, ages[1]));

export function yearLines({ years }: TableSpec, { baseYear, lastYear }: TableSettings): Lines {
  const counted = range(baseYear, lastYear).filter((year) => !years || years.includes(year));
  const lines = new Map(counted.map((year, line) => [year, line]));
  return { columns: ["year"], labels: counted.map((year) => [year]), of: (year) => lines.get(year) ?? NO_LINE };
}

export function cohortLines({ cohorts }: TableSpec, { baseYear, lastYear }: TableSettings): Lines {
  const spans = cohorts ?? range(baseYear - OLDEST_AGE, lastYear).map((year): Span => [year, year]);
  const lines = new Map(spans.flatMap((span, line) => range(...span).map((year) => [year, line] as const)));
  return {
    columns: ["birth_year"],
    labels: spans.map(([first, last]) => [first === last ? first : `${first}-${last}`]),
    of: (year, age) => lines.get(year - age) ?? NO_LINE,
  };
}

/** The ages of one year, or of all. */
export function ageLines(spec: TableSpec, onlyIn?: number): Lines {
  const { ageGroups } = spec;
  const bounds = ageGroups ?? agesOf(spec);
  return {
    columns: [ageGroups ? "age_group" : "age"],
    labels: (ageGroups ? classLabels(bounds, true) : bounds).map((label) => [label]),
    of: (year, age) => (onlyIn === undefined || year === onlyIn ? boundsReached(bounds, age) - 1 : NO_LINE),
  };
}

export function crossed(outer: Lines, inner: Lines): Lines {
  return {
    columns: [...outer.columns, ...inner.columns],
    labels: outer.labels.flatMap((first) => inner.labels.map((second) => [...first, ...second])),
    of(year, age) {
      const [first, second] = [outer.of(year, age), inner.of(year, age)];
      return first === NO_LINE || second === NO_LINE ? NO_LINE : first * inner.labels.length + second;
    },
  };
}

/** How many times in a run a line is counted into, once for each year that reaches it. */
export function timesCounted(lines: Lines, spec: TableSpec, { baseYear, lastYear }: TableSettings): number {
  const ages = agesOf(spec);
  const inYear = (year: number): number => new Set([NO_LINE, ...ages.map((age) => lines.of(year, age))]).size - 1;
  return range(baseYear, lastYear).reduce((sum, year) => sum + inYear(year), 0);
}
