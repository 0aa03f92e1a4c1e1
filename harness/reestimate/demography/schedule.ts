/** The terms of docs/demography.md, written out again so that a slip in the model's own cannot cancel out. */

import type { Sex } from "../../../src/index.js";

export const BACKGROUNDS = [
  "rest_of_population",
  "immigrant_1",
  "immigrant_2",
  "immigrant_3",
  "norwegian_born_1",
  "norwegian_born_2",
  "norwegian_born_3",
] as const;

export const REST_OF_POPULATION = 0;
export const IMMIGRANTS: readonly number[] = [1, 2, 3];
export const isImmigrant = (background: number): boolean => background >= 1 && background <= 3;

/** The background of the child of two immigrants, by its mother's. */
export const bornTo = (background: number): number => background + IMMIGRANTS.length;

export const LONGEST_RESIDENCE = 30;
export const AGE_OF_CERTAIN_DEATH = 120;

/** A figure for each sex and each age 0-120, at `cellOf`. */
export type Schedule = Float64Array;

export const CELLS = 2 * (AGE_OF_CERTAIN_DEATH + 1);
export const cellOf = (sex: Sex, age: number): number => 2 * age + (sex === "male" ? 0 : 1);
export const sexAt = (cell: number): Sex => (cell % 2 === 0 ? "male" : "female");
export const ageAt = (cell: number): number => cell >> 1;

export function scheduleOf(figure: (sex: Sex, age: number, cell: number) => number): Schedule {
  const schedule = new Float64Array(CELLS);
  for (let cell = 0; cell < CELLS; cell++) schedule[cell] = figure(sexAt(cell), ageAt(cell), cell);
  return schedule;
}

export function sumOf(values: Iterable<number>): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum;
}

/** A background and, for immigrants, the years of residence, as one number. */
export function groupOf(background: number, residence: number): number {
  return background * 100 + (isImmigrant(background) ? Math.min(residence, LONGEST_RESIDENCE) : 0);
}
export const backgroundOf = (group: number): number => Math.floor(group / 100);
export const residenceOf = (group: number): number => group % 100;

/** Persons by group. */
export class Stock extends Map<number, Schedule> {
  of(group: number): Schedule {
    const persons = this.get(group) ?? new Float64Array(CELLS);
    this.set(group, persons);
    return persons;
  }

  add(group: number, persons: Schedule, factor = 1): void {
    const own = this.of(group);
    for (let cell = 0; cell < CELLS; cell++) own[cell] += factor * persons[cell];
  }

  summed(): Schedule {
    const all = new Stock();
    for (const persons of this.values()) all.add(0, persons);
    return all.of(0);
  }
}

/** Keeps the results for the few years that were last asked for, so that memory does not grow with the run. */
export function recent<Value>(make: (year: number) => Value): (year: number) => Value {
  const known = new Map<number, Value>();
  return (year) => {
    const value = known.get(year);
    if (value !== undefined) return value;
    for (const other of known.keys()) if (Math.abs(other - year) > 3) known.delete(other);
    const made = make(year);
    known.set(year, made);
    return made;
  };
}
