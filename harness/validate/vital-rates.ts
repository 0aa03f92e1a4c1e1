import { type Entry, type Evidence, sum, where } from "./evidence.js";
import type { Figure } from "./figure.js";

type Years = readonly [number, number];

/** A 1 % sample has some 200 deaths of each sex a year, so years are pooled: by tens, and the last five. */
const PERIODS: readonly Years[] = [
  [1964, 1973],
  [1974, 1983],
  [1984, 1993],
  [1994, 2003],
  [2004, 2013],
  [2014, 2023],
  [2019, 2023],
];

const AGES = 121;
const SOURCE = "United Nations, World Population Prospects 2024";

/** One sex in one period, summed over its years, by age at the end of the year. */
export interface Experience {
  readonly births: readonly number[];
  readonly deaths: readonly number[];
  /** Residents on 31 December. */
  readonly persons: readonly number[];
  readonly netImmigration: readonly number[];
}

/**
 * Life expectancy at birth. Those at risk are the year's survivors and dead, with migrants counted by half. The survivors
 * of the year of turning x are x + ½ on average, so their sum is the years lived.
 */
export function lifeExpectancyOf({ deaths, persons, netImmigration }: Experience): number {
  let survivors = 1;
  let years = 0;
  for (let age = 0; age < persons.length; age++) {
    const atRisk = persons[age] + deaths[age] - netImmigration[age] / 2;
    survivors *= atRisk > 0 ? 1 - deaths[age] / atRisk : 0;
    years += survivors;
  }
  return years;
}

/** The sum over ages of births for each woman in the mean of the populations at the start and the end of the year. */
export function totalFertilityOf({ births, deaths, persons, netImmigration }: Experience): number {
  return births.reduce(
    (rate, born, age) => (born > 0 ? rate + born / (persons[age] + (deaths[age] - netImmigration[age]) / 2) : rate),
    0,
  );
}

function byAge(entries: readonly Entry[], value: (entry: Entry) => number): number[] {
  const sums = new Array<number>(AGES).fill(0);
  for (const entry of entries) sums[entry.number("age")] += value(entry);
  return sums;
}

/** NaN unless every year of the period was simulated. */
function measured({ result }: Evidence, sex: string, year: Years, measure: (pooled: Experience) => number): number {
  const simulated = where(result("vital_statistics"), { year: [year[0] - 1, year[1]] });
  if (simulated.length < year[1] - year[0] + 2) return Number.NaN;
  const events = where(result("events_by_age"), { sex, year });
  return measure({
    births: byAge(events, (entry) => entry.number("births")),
    deaths: byAge(events, (entry) => entry.number("deaths")),
    persons: byAge(where(result("population"), { sex, year }), (entry) => entry.number("persons")),
    netImmigration: byAge(events, (entry) => entry.number("immigrations") - entry.number("emigrations")),
  });
}

function publishedMean({ published }: Evidence, column: string, year: Years): number {
  const rows = where(published("wpp2024_estimates.csv"), { year });
  return sum(rows, column) / rows.length;
}

/** The defaults are fitted to other tables of the same births and deaths, so these are no independent checks. */
export function lifeExpectancy(evidence: Evidence): Figure[] {
  return ["male", "female"].flatMap((sex) =>
    PERIODS.map((years) => ({
      topic: "Life expectancy",
      measure: `${sex === "male" ? "Men" : "Women"} at birth, ${years.join("-")}`,
      ours: measured(evidence, sex, years, lifeExpectancyOf),
      published: publishedMean(evidence, `e0_${sex}`, years),
      tolerance: 0.3,
      unit: "years",
      source: SOURCE,
      usedInFitting: true,
    })),
  );
}

export function fertility(evidence: Evidence): Figure[] {
  return PERIODS.map((years) => ({
    topic: "Fertility",
    measure: `Total fertility rate, ${years.join("-")}`,
    ours: measured(evidence, "female", years, totalFertilityOf),
    published: publishedMean(evidence, "tfr", years),
    tolerance: 0.03,
    unit: "children",
    source: SOURCE,
    usedInFitting: true,
  }));
}
