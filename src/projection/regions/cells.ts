/** Arithmetic on schedules by sex and age. */

import { AGES, OLDEST_AGE, SEX_AGES, SEXES } from "../dimensions.js";
import type { Figure } from "./input/figures.js";

/** A schedule for each region or municipality. */
export type ByPlace = readonly Float64Array[];

export function emptySchedules(places: number): Float64Array[] {
  return Array.from({ length: places }, () => new Float64Array(SEX_AGES));
}

export function addTo(sum: Float64Array, values: Float64Array, factor = 1): void {
  for (let cell = 0; cell < sum.length; cell++) sum[cell] += factor * values[cell];
}

export function sumOfPlaces(places: ByPlace): Float64Array {
  const sum = new Float64Array(SEX_AGES);
  for (const values of places) addTo(sum, values);
  return sum;
}

/** Sums places into the groups that `groupOf` gives them, which are numbered from 0. */
export function sumByGroup(places: ByPlace, groupOf: readonly number[]): Float64Array[] {
  const sums = emptySchedules(groupOf.reduce((most, group) => Math.max(most, group), 0) + 1);
  for (const [place, values] of places.entries()) addTo(sums[groupOf[place]], values);
  return sums;
}

export const ratio = (part: number, whole: number): number => (whole > 0 ? part / whole : 0);

/** The residents of 1 January by their age at the end of the year. */
export function aYearOlder(persons: Float64Array): Float64Array {
  const older = new Float64Array(SEX_AGES);
  for (let first = 0; first < SEX_AGES; first += AGES)
    older.set(persons.subarray(first, first + OLDEST_AGE), first + 1);
  return older;
}

/** Adds a figure to the sexes and ages that it covers, in proportion to their weights, or evenly if they have none. */
export function spread(
  into: Float64Array,
  { sex, ages, value }: Omit<Figure, "row" | "year">,
  weightOf: (cell: number) => number,
): void {
  const [first, last] = [ages.first, ages.last].map((age) => Math.min(age, OLDEST_AGE - 1));
  const cells: number[] = [];
  for (const each of sex === undefined ? SEXES.keys() : [sex])
    for (let age = first; age <= last; age++) cells.push(each * AGES + age);
  const weight = cells.reduce((sum, cell) => sum + weightOf(cell), 0);
  for (const cell of cells) into[cell] += value * (weight > 0 ? weightOf(cell) / weight : 1 / cells.length);
}

/** Sums over neighbouring ages within `ages`, with weights that fall evenly from 1 to none beyond `reach` years. */
export function overNeighbours(
  values: Float64Array,
  reach: number,
  [youngest, oldest] = [0, OLDEST_AGE],
): Float64Array {
  return values.map((own, cell) => {
    const age = cell % AGES;
    if (age < youngest || age > oldest) return own;
    let sum = 0;
    for (let other = Math.max(youngest, age - reach); other <= Math.min(oldest, age + reach); other++)
      sum += values[cell + other - age] * (1 - Math.abs(other - age) / (reach + 1));
    return sum;
  });
}

/** Gives both sexes their sum, below an age. */
export function withSexesPooled(values: Float64Array, below: number): Float64Array {
  return values.map((own, cell) => (cell % AGES < below ? own + values[(cell + AGES) % SEX_AGES] : own));
}
