import { sumOf } from "../demography/schedule.js";
import { shares } from "./geography.js";
import { WOMEN } from "./tables.js";

/** What the files say of one period's moves. Regions are indices. */
export interface Rates {
  leaving(region: number, cell: number): number;
  /** The pull of each region, the origin's own too. */
  pull(origin: number, cell: number): readonly number[];
  /** Each region's share of the immigrants; none where they settle as residents live. */
  immigrants(cell: number): readonly number[] | undefined;
}

export interface Periods {
  readonly source: string;
  readonly lastYear: Rates;
  readonly tenYears: Rates;
}

/** The rates of the projection's year `step`, from 1. */
export function phasedIn({ lastYear, tenYears }: Periods, step: number): Rates {
  const mix = (early: number, late: number, years: number): number =>
    (early * Math.max(0, years - step) + late * Math.min(years, step)) / years;
  const mixAll = (early: readonly number[], late: readonly number[]): number[] =>
    late.map((value, region) => mix(early[region], value, 5));
  return {
    leaving: remembered((region, cell) => mix(lastYear.leaving(region, cell), tenYears.leaving(region, cell), 4)),
    pull: remembered((origin, cell) => mixAll(lastYear.pull(origin, cell), tenYears.pull(origin, cell))),
    immigrants(cell) {
      const late = tenYears.immigrants(cell);
      return late && mixAll(lastYear.immigrants(cell) ?? late, late);
    },
  };
}

export function remembered<Value>(
  of: (region: number, cell: number) => Value,
): (region: number, cell: number) => Value {
  const values = new Map<number, Value>();
  return (region, cell) => {
    const key = region * 2 * WOMEN + cell;
    if (!values.has(key)) values.set(key, of(region, cell));
    return values.get(key) as Value;
  };
}

const USUAL_AGES = [0, 1, 7, 15, 18, 20, 25, 30, 40, 50, 69, 80, 121];
const USUAL_PER_CENT = [2, 4, 1.5, 1, 3, 10, 11, 6, 2, 1.2, 0.8, 0.4, 0.4];

/** The profile by age that docs/regions.md gives. */
export function usualMobility(cell: number): number {
  const age = cell % WOMEN;
  const knot = USUAL_AGES.findLastIndex((first) => first <= age);
  const along = (age - USUAL_AGES[knot]) / (USUAL_AGES[knot + 1] - USUAL_AGES[knot]);
  return (USUAL_PER_CENT[knot] * (1 - along) + USUAL_PER_CENT[knot + 1] * along) / 100;
}

export interface Window {
  readonly reach: number;
  readonly oldest: number;
  readonly sexesApartFrom: number;
}

/** The weighted sum around a cell, over the ages from 1. Age 0 stands alone. */
export function around(values: Float64Array, cell: number, { reach, oldest, sexesApartFrom }: Window): number {
  const age = cell % WOMEN;
  let all = 0;
  for (let other = age === 0 ? 0 : 1; other <= (age === 0 ? 0 : oldest); other++) {
    const persons = other < sexesApartFrom ? values[other] + values[other + WOMEN] : values[cell - age + other];
    all += persons * Math.max(0, 1 - Math.abs(other - age) / (reach + 1));
  }
  return all;
}

/** The column factors of a table with an empty diagonal and these margins, by raking its rows and columns in turn. */
export function rakedPull(leavers: readonly number[], arrivals: readonly number[]): number[] {
  let columns = shares(arrivals);
  for (let round = 0; round < 100; round++) {
    const open = sumOf(columns);
    const rows = leavers.map((persons, region) => (open > columns[region] ? persons / (open - columns[region]) : 0));
    const sending = sumOf(rows);
    columns = shares(
      arrivals.map((persons, region) => (sending > rows[region] ? persons / (sending - rows[region]) : 0)),
    );
  }
  return columns;
}
