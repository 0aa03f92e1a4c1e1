import { AGES, SEX_AGES } from "../dimensions.js";
import { aYearOlder, type ByPlace, spread, sumByGroup } from "./cells.js";
import type { MunicipalCounts } from "./input/counts.js";

/** BEFREG's rates rest on the last ten years that are observed. */
export const YEARS_OF_HISTORY = 10;

/** The residents of each municipality or region in the years that have counts. */
export class History {
  /** By the year of their 1 January, rising. */
  readonly counts: ReadonlyMap<number, ByPlace>;
  readonly latest: ByPlace;
  readonly #atRisk = new Map<number, ByPlace>();

  constructor(counts: ReadonlyMap<number, ByPlace>) {
    this.counts = counts;
    this.latest = [...counts.values()][counts.size - 1];
  }

  /** Counts in age groups, or of both sexes, are split as the nation's persons are. */
  static of({ years }: MunicipalCounts, nation: Float64Array): History {
    const singleAges = [...years].map(([year, municipalities]): [number, ByPlace] => [
      year,
      municipalities.map((figures) => {
        const persons = new Float64Array(SEX_AGES);
        for (const figure of figures) spread(persons, figure, (cell) => nation[cell]);
        return persons;
      }),
    ]);
    return new History(new Map(singleAges));
  }

  summedBy(groupOf: readonly number[]): History {
    return new History(new Map([...this.counts].map(([year, places]) => [year, sumByGroup(places, groupOf)])));
  }

  /** Each calendar year that has counts at both its ends, with the residents at its start and at its end. */
  wholeYears(): { year: number; opening: ByPlace; closing: ByPlace }[] {
    return [...this.counts].flatMap(([year, opening]) => {
      const closing = this.counts.get(year + 1);
      return closing ? { year, opening, closing } : [];
    });
  }

  /** Those at risk in a year, by age at its end. The nearest counts stand in for a year that has none. */
  atRisk(year: number): ByPlace {
    const known = this.#atRisk.get(year);
    if (known) return known;
    const closing = this.#nearest(year + 1);
    const atRisk = this.#nearest(year).map((opening, place) => {
      const older = aYearOlder(opening);
      for (const newborn of [0, AGES]) older[newborn] = closing[place][newborn];
      return older;
    });
    this.#atRisk.set(year, atRisk);
    return atRisk;
  }

  #nearest(year: number): ByPlace {
    const distance = ([other]: [number, ByPlace]): number => Math.abs(other - year);
    return [...this.counts].reduce((best, next) => (distance(next) < distance(best) ? next : best))[1];
  }
}
