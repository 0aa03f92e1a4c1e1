/** The tables of a mortality estimate that are for reading, and not for a run. */

import { HISTORY, PROJECTED_LEVELS } from "../../projection/defaults/series.js";
import { SEXES } from "../../projection/dimensions.js";
import { range } from "../../rules/range.js";
import { lifeExpectancy, remainingYears, survivorsOf } from "../life-table.js";
import { rounded, significant } from "../numbers.js";
import { type Origin, type Rows, recordedTable } from "../origin.js";
import { aboutMortality } from "./death-tables.js";
import type { ForecastYear } from "./forecast.js";
import type { MortalityModel } from "./model.js";

/** As far as Statistics Norway's go (Notater 2016/14, section 4.2). */
const OLDEST_TABULATED = 105;
const RADIX = 100_000;

/** Both sexes together are a cohort in which `boyShare` are born boys. */
export function lifeTables(
  origin: Origin,
  model: MortalityModel,
  forecast: readonly ForecastYear[],
  boyShare: number,
): string {
  const rowsOf = (level: string, year: number, probabilities: Float64Array): Rows => {
    const [male, female] = SEXES.map((sex) => survivorsOf(probabilities, sex));
    const both = male.map((men, age) => boyShare * men + (1 - boyShare) * female[age]);
    return Object.entries({ male, female, both }).flatMap(([sex, survivors]) =>
      range(0, OLDEST_TABULATED).map((age) => {
        const before = age === 0 ? 1 : survivors[age - 1];
        const dying = significant(before > 0 ? 1 - survivors[age] / before : 1, 6);
        const left = rounded(remainingYears(survivors, age), 3);
        return [level, year, sex, age, dying, rounded(RADIX * survivors[age], 1), left];
      }),
    );
  };
  const rows = [
    ...range(model.years.first, model.years.last).flatMap((year) => rowsOf(HISTORY, year, model.observed(year))),
    ...PROJECTED_LEVELS.flatMap((level) =>
      forecast.flatMap(({ year, deathProbability }) => rowsOf(level, year, deathProbability[level])),
    ),
  ];
  const about = aboutMortality(
    model,
    `Period life tables. The survivors of ${RADIX} born are those at the end of the year of turning the age.`,
    "Life expectancy is the years left on the birthday.",
  );
  const columns = ["alternative", "year", "sex", "age", "death_probability", "survivors", "life_expectancy"];
  return recordedTable(origin, about, columns, rows);
}

export function lifeExpectancyTable(origin: Origin, model: MortalityModel, forecast: readonly ForecastYear[]): string {
  const rows = forecast.flatMap(({ year, deathProbability, lifeExpectancyInterval }) =>
    SEXES.map((name, sex) => {
      const levels = PROJECTED_LEVELS.map((level) => lifeExpectancy(deathProbability[level], name));
      return [year, name, ...[...levels, ...lifeExpectancyInterval[sex]].map((years) => rounded(years, 3))];
    }),
  );
  const about = aboutMortality(model, "Life expectancy at birth in each alternative, and over the bootstrap's paths.");
  return recordedTable(origin, about, ["year", "sex", "low", "medium", "high", "percentile_10", "percentile_90"], rows);
}

export function parameterTable(origin: Origin, model: MortalityModel): string {
  const rows = (["product", "ratio"] as const).flatMap((part): Rows => {
    const { meanByAge, components } = model[part];
    const row = (name: string, age: number | "", year: number | "", value: number): Rows[number] => [
      part,
      name,
      age,
      year,
      rounded(value, 6),
    ];
    return [
      ...meanByAge.map((value, age) => row("a", age, "", value)),
      ...components.flatMap(({ byAge, index, drift }, component) => [
        ...byAge.map((value, age) => row(`b${component + 1}`, age, "", value)),
        ...index.map((value, year) => row(`k${component + 1}`, "", model.years.first + year, value)),
        row(`drift${component + 1}`, "", "", drift),
      ]),
    ];
  });
  const about = aboutMortality(
    model,
    "The parameters of log rate = a + b1 k1 + b2 k2. The squares of each b sum to 1.",
  );
  return recordedTable(origin, about, ["model", "parameter", "age", "year", "value"], rows);
}
