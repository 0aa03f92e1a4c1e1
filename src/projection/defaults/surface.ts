import { InputError } from "../../io/input-error.js";
import type { Table } from "../../io/table.js";
import { OLDEST_AGE } from "../dimensions.js";
import { groupBy } from "../group-by.js";
import { bySexAndAge, readAgeSpline } from "./age-schedule.js";
import { integerWithin, type Range, requireRows, YEAR } from "./cells.js";
import { type Spline, valuesAt } from "./spline.js";

/** A figure by sex, age and year: a spline over age in each of a few years, which stand in rising order. */
export type Surface = readonly { readonly year: number; readonly ages: Spline }[];

/** Reads the columns year, age, male and female. */
export function readSurface(table: Table, range: Range): Surface {
  const rowsOfYear = groupBy(requireRows(table, table.rows), (row) => integerWithin(table, row, "year", YEAR));
  return [...rowsOfYear]
    .map(([year, rows]) => {
      const ages = readAgeSpline(table, rows, range);
      if (ages[0].at === 0 && ages.length > 1) return { year, ages };
      const message = `${year} needs a row for age 0 and rows for higher ages. Add them, or correct the year.`;
      throw new InputError(message, { file: table.file, line: rows[0].line });
    })
    .sort((one, other) => one.year - other.year);
}

/** A function from a year to its figures by sex and age, which run straight between the surface's years. */
export function surfaceByYear(surface: Surface): (year: number) => readonly number[] {
  const knots = surface.map(({ year, ages }) => ({ at: year, values: Array.from(bySexAndAge(ages, OLDEST_AGE)) }));
  return (year) => valuesAt(knots, year);
}
