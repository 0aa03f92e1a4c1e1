import { sumOf } from "../demography/schedule.js";
import { Unreadable } from "../files/csv.js";
import type { Settings } from "../reestimation.js";
import { CELLS, Division, regionalCounts, WOMEN } from "./tables.js";

const known = new WeakMap<Settings, Geography>();

/** A job's regions and their residents, counted and projected. */
export class Geography {
  readonly settings: Settings;
  readonly division: Division;
  /** By the year of 1 January, then region and cell. */
  readonly counts: ReadonlyMap<number, readonly Float64Array[]>;

  private constructor(settings: Settings) {
    const { regional_division, municipal_counts = "", base_year } = settings.parameters;
    if (!settings.regions)
      throw new Unreadable("the regions of a job that starts from a register.", { file: municipal_counts });
    this.settings = settings;
    this.division = new Division(regional_division);
    const start = this.projected(base_year);
    const nation = Float64Array.from({ length: CELLS }, (_, cell) => sumOf(start.map((persons) => persons[cell])));
    this.counts = regionalCounts(settings, this.division, (cell) => nation[cell]);
  }

  static of(settings: Settings): Geography {
    if (!known.has(settings)) known.set(settings, new Geography(settings));
    return known.get(settings) as Geography;
  }

  /** By region and cell, on 31 December. */
  projected(year: number): Float64Array[] {
    const regions = this.settings.regions?.get(year);
    return this.division.codes.map((code) => regions?.get(code) ?? new Float64Array(CELLS));
  }

  /** By region and cell: those who could move in a year of the past, from the nearest counts. */
  atRisk(year: number): Float64Array[] {
    const nearest = (wanted: number): readonly Float64Array[] =>
      [...this.counts].sort(([one], [other]) => Math.abs(one - wanted) - Math.abs(other - wanted))[0][1];
    const [opening, closing] = [nearest(year), nearest(year + 1)];
    return opening.map((persons, region) =>
      persons.map((_, cell) => (cell % WOMEN === 0 ? closing[region][cell] : persons[cell - 1])),
    );
  }
}

/** Values over their sum. */
export function shares(values: readonly number[]): number[] {
  const all = sumOf(values);
  return values.map((value) => (all > 0 ? value / all : 0));
}
