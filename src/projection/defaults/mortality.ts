import { exp, log } from "../../engine/maths/index.js";
import { InputError } from "../../io/input-error.js";
import type { Row, Table } from "../../io/table.js";
import { AGES, OLDEST_AGE, SEX_AGES } from "../dimensions.js";
import { bySexAndAge, readAgeSpline } from "./age-schedule.js";
import { type Columns, FACTOR, integerWithin, type Range, YEAR } from "./cells.js";
import { mapValues, type Spline, valuesAt } from "./spline.js";

/** The hazard of dying in one year, by age at the end of it. Its logarithm is linear between knots, and between years. */
export interface MortalitySchedule {
  readonly year: number;
  readonly hazards: Spline;
}

export const MORTALITY_FACTOR_COLUMNS: Columns = { male: FACTOR, female: FACTOR };

const HAZARD: Range = { least: 1e-9, most: 10 };

export function readMortalitySchedules(table: Table): MortalitySchedule[] {
  const rowsOfYear = new Map<number, Row[]>();
  for (const row of table.rows) {
    const year = integerWithin(table, row, "year", YEAR);
    rowsOfYear.set(year, [...(rowsOfYear.get(year) ?? []), row]);
  }
  if (rowsOfYear.size === 0) throw new InputError("there are no rows under the header. Add one.", { file: table.file });
  return [...rowsOfYear]
    .map(([year, rows]) => {
      const hazards = readAgeSpline(table, rows, HAZARD);
      if (hazards[0].at === 0 && hazards.length > 1) return { year, hazards };
      const message = `the schedule of ${year} needs a row for age 0 and rows for higher ages. Is the year mistyped?`;
      throw new InputError(message, { file: table.file, line: rows[0].line });
    })
    .sort((one, other) => one.year - other.year);
}

/** A function from a year to its hazards by sex and age. */
export function hazardsByYear(schedules: readonly MortalitySchedule[]): (year: number) => Float64Array {
  const logarithms = schedules.map(({ year, hazards }) => ({
    at: year,
    values: Array.from(bySexAndAge(mapValues(hazards, log), OLDEST_AGE)),
  }));
  return (year) => new Float64Array(valuesAt(logarithms, year)).map(exp);
}

/** The chance of dying within the year, when the hazards of each sex are multiplied by its factor. */
export function deathProbabilities(hazards: Float64Array, [male, female]: readonly number[]): Float64Array {
  const probabilities = new Float64Array(SEX_AGES).fill(1);
  for (let age = 0; age < OLDEST_AGE; age++) {
    probabilities[age] = 1 - exp(-male * hazards[age]);
    probabilities[AGES + age] = 1 - exp(-female * hazards[AGES + age]);
  }
  return probabilities;
}
