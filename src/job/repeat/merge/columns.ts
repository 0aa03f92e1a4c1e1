/** Which columns of a table name its rows, and which are counts or totals. */

import { SIMULATED_REGIONAL_TABLES } from "../../../output/regions/layouts.js";
import type { ResultTable } from "../../../output/result-table.js";
import { SIMULATED_TABLES } from "../../../output/table-steps.js";

/** Columns of numbers that name a row, even where they are not needed to tell it from the others. */
const DIMENSIONS = new Set([
  ...["id", "year", "first_year", "last_year", "age", "age_from", "age_to", "birth_year", "born_from", "born_to"],
  ...["cohort", "pension_system", "interest_rate", "decile", "years_of_residence", "children", "size"],
]);

/** In the bundled tables. */
const SUMS = new Set([
  ...["persons", "population", "births", "deaths", "immigrations", "emigrations", "at_risk", "with_partner"],
  ...["households", "labour_force", "working", "stable_careers", "man_years", "earnings", "recipients", "payers"],
  ...["expenditure", "expenditure_nominal", "expenditure_real", "revenue", "revenue_nominal", "estates"],
  ...["inherited", "without_heir", "winners", "losers", "pensioners", "in_moves", "out_moves"],
]);

/**
 * Unless the table says how many, the keys are the columns through the last that holds labels, then any known
 * dimensions, and then as many as it takes to tell the rows apart. The last column is always a figure.
 */
export function keyCount({ keys, columns, rows }: ResultTable): number {
  if (keys !== undefined) return keys;
  const most = columns.length - 1;
  const holdsLabels = (_: string, at: number): boolean =>
    rows.some((row) => typeof row[at] === "string" && row[at] !== "");
  const tellsApart = (count: number): boolean =>
    new Set(rows.map((row) => JSON.stringify(row.slice(0, count)))).size === rows.length;
  let count = columns.slice(0, most).findLastIndex(holdsLabels) + 1;
  while (count < most && (DIMENSIONS.has(columns[count]) || !tellsApart(count))) count++;
  return count;
}

/** A table leaves out a row that holds nobody. Its counts and totals are then 0, while its means are unknown. */
export function sumColumns(name: string, { columns, sums }: ResultTable): readonly string[] {
  if (sums) return sums;
  if (!Object.hasOwn({ ...SIMULATED_TABLES, ...SIMULATED_REGIONAL_TABLES }, name))
    return columns.filter((column) => column === "persons");
  return columns.filter((column) => SUMS.has(column) || (column === "wealth" && name.startsWith("pension_wealth")));
}
