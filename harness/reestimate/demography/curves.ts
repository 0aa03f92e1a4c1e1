import type { Sex } from "../../../src/index.js";
import type { CsvRow } from "../files/csv.js";
import { rangeText } from "../files/terms.js";
import { BACKGROUNDS, backgroundOf, isImmigrant, residenceOf, type Schedule, scheduleOf } from "./schedule.js";

/** Straight between the points, which are in rising order, and level outside them. */
export function between(points: readonly number[], valueAt: (index: number) => number, at: number): number {
  const next = points.findIndex((point) => point >= at);
  if (next <= 0) return valueAt(next === 0 ? 0 : points.length - 1);
  const share = (points[next] - at) / (points[next] - points[next - 1]);
  return share * valueAt(next - 1) + (1 - share) * valueAt(next);
}

/** What runs straight between the points, where that is not the figure itself. */
type Scale = (value: number) => number;

/** One column as a function of another. */
export function curve(
  rows: readonly CsvRow[],
  by: string,
  column: string,
  scale: Scale = Number,
): (at: number) => number {
  const points = rows.map((row) => row.number(by));
  const values = rows.map((row) => scale(row.number(column)));
  return (at) => between(points, (index) => values[index], at);
}

export function withLabel(rows: readonly CsvRow[], column: string, ...labels: string[]): CsvRow[] {
  const found = rows.filter((row) => labels.includes(row.text(column).toLowerCase()));
  if (found.length === 0) throw rows[0].fault(`no row has ${column} "${labels.join('" or "')}".`);
  return found;
}

/** From the columns age, male and female. */
export function byAge(rows: readonly CsvRow[], scale?: Scale): (sex: Sex, age: number) => number {
  const read = (sex: Sex): ((age: number) => number) => curve(rows, "age", sex, scale);
  const curves = { male: read("male"), female: read("female") };
  return (sex, age) => curves[sex](age);
}

/** From the columns year, age, male and female. */
export function byYearAndAge(rows: readonly CsvRow[], scale?: Scale): (year: number) => Schedule {
  const years = [...new Set(rows.map((row) => row.number("year")))].sort((one, other) => one - other);
  const ofYear = (year: number): CsvRow[] => rows.filter((row) => row.number("year") === year);
  const schedules = years.map((year) => scheduleOf(byAge(ofYear(year), scale)));
  return (year) => scheduleOf((_, __, cell) => between(years, (index) => schedules[index][cell], year));
}

/** A figure for one background from so many years of residence, until the next band starts. */
export interface Band {
  readonly background: number;
  readonly first: number;
  readonly last: number;
  readonly value: number;
}

export function backgroundIn(row: CsvRow, column: string): number {
  const background = (BACKGROUNDS as readonly string[]).indexOf(row.text(column).toLowerCase());
  if (background < 0) throw row.fault(`${JSON.stringify(row.text(column))} is not a background.`);
  return background;
}

export function bandsOf(rows: readonly CsvRow[], column: string): Band[] {
  const starts = rows.map((row) => {
    return {
      background: backgroundIn(row, "background"),
      first: row.number("years_of_residence"),
      value: row.number(column),
    };
  });
  return starts.map((band) => {
    const later = starts.filter(({ background, first }) => background === band.background && first > band.first);
    return { ...band, last: Math.min(...later.map(({ first }) => first)) - 1 };
  });
}

export function bandAt(bands: readonly Band[], group: number): Band | undefined {
  const residence = residenceOf(group);
  return bands.find(({ background, first, last }) => {
    return background === backgroundOf(group) && residence >= first && residence <= last;
  });
}

export function termOf({ background, first, last }: Band): string {
  const residence = isImmigrant(background) ? ` & years_of_residence=${rangeText(first, last)}` : "";
  return `background=${BACKGROUNDS[background]}${residence}`;
}
