import type { Row, Table } from "../../io/table.js";
import { AGES, OLDEST_AGE, SEX_AGES, SEXES } from "../dimensions.js";
import { type Range, readSpline } from "./cells.js";
import { type Spline, valuesAt } from "./spline.js";

/** Nobody older than this moves to or from the country (Knudsen 2015, section 3.3.1). */
export const OLDEST_MIGRANT = 69;

export const ANY_AGE: Range = { least: 0, most: OLDEST_AGE };

/** A spline over age from the columns age, male and female. */
export function readAgeSpline(table: Table, rows: readonly Row[], range: Range): Spline {
  return readSpline(table, rows, ["age", ANY_AGE], { male: range, female: range });
}

/** The value of a spline for each sex at each age up to `oldest`, and zero above. */
export function bySexAndAge(spline: Spline, oldest: number): Float64Array {
  const schedule = new Float64Array(SEX_AGES);
  for (let age = 0; age <= oldest; age++) {
    const values = valuesAt(spline, age);
    for (let sex = 0; sex < SEXES.length; sex++) schedule[sex * AGES + age] = values[sex];
  }
  return schedule;
}

/** A pattern times a factor, held to at most 1. */
export function scaledProbabilities(pattern: Float64Array, factor: number): Float64Array {
  const probabilities = new Float64Array(pattern.length);
  for (let cell = 0; cell < pattern.length; cell++) probabilities[cell] = Math.min(1, pattern[cell] * factor);
  return probabilities;
}
