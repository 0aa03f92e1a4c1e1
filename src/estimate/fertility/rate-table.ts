import { hadwiger, OLDEST_MOTHER, YOUNGEST_MOTHER } from "../../projection/defaults/fertility.js";
import { PROJECTED_LEVELS } from "../../projection/defaults/series.js";
import { describeSpan, type Span } from "../../projection/tables/span.js";
import { range } from "../../rules/range.js";
import { rounded } from "../numbers.js";
import { type Origin, type Rows, recordedTable } from "../origin.js";
import { type FertilityHistory, smoothed, smoothedYear } from "./all-women.js";
import type { YearlyFactors } from "./factors.js";
import type { Schedule } from "./hadwiger.js";
import { weightedRecentMean } from "./recent-mean.js";

/** The starting level of all women together. */
export interface StartingLevel extends Schedule {
  readonly years: Span;
}

export function startingLevel(
  { years: { first, last }, fertilityOf, file }: FertilityHistory,
  yearCount: number,
): StartingLevel {
  const years = { first: Math.max(first, last - yearCount + 1), last };
  const rates = weightedRecentMean(range(years.first, last).map((year) => fertilityOf(year).births));
  return { ...smoothed(rates, describeSpan(years), file), years };
}

/** A table for `fertility_rates`. Each alternative starts with the observed years, smoothed, so that a run may too. */
export function fertilityTable(
  origin: Origin,
  history: FertilityHistory,
  start: StartingLevel,
  { byLevel }: YearlyFactors,
): string {
  const { years, isPerWomanYear, fertilityOf } = history;
  const rowsOf = (year: number, { children, shape }: Schedule, factor: number): Rows => {
    const [mean, deviation, skewness] = isPerWomanYear ? byAgeAtBirth(shape) : shape;
    const shares = hadwiger(mean, deviation, skewness);
    const { boyShare } = fertilityOf(year);
    const ratio = boyShare === undefined ? [] : [rounded(boyShare / (1 - boyShare), 5)];
    return range(YOUNGEST_MOTHER, OLDEST_MOTHER).map((age) => [
      year,
      age,
      rounded(Math.min(1, factor * children * shares[age]), 7),
      ...ratio,
    ]);
  };
  const past = range(years.first, years.last).flatMap((year) => rowsOf(year, smoothedYear(history, year), 1));
  const rows = PROJECTED_LEVELS.flatMap((level) => {
    const future = byLevel[level].flatMap((factor, index) => rowsOf(years.last + 1 + index, start, factor));
    return [...past, ...future].map((row) => [level, ...row]);
  });
  const about = {
    contents: [
      `The fertility of all women by age at the ${isPerWomanYear ? "birth" : "end of the year"}, for the parameter fertility_rates.`,
    ],
    method: `Hadwiger curves; the future is that of ${describeSpan(start.years)} times a yearly factor (Statistics Norway, Notater 2016/14, section 3.2)`,
    basis: `fitted through ${years.last}. The factor of later years is assumed.`,
  };
  const figure = isPerWomanYear ? "fertility_rate" : "birth_probability";
  const ratio = fertilityOf(years.last).boyShare === undefined ? [] : ["sex_ratio_at_birth"];
  return recordedTable(origin, about, ["alternative", "year", "age", figure, ...ratio], rows);
}

/**
 * Reading a table of rates averages two ages. That adds ½ to the mean and ¼ to the variance, and leaves the third
 * moment as it is. This undoes it.
 */
function byAgeAtBirth([mean, deviation, skewness]: readonly number[]): number[] {
  const narrower = Math.sqrt(deviation * deviation - 0.25);
  const ratio = deviation / narrower;
  return [mean - 0.5, narrower, skewness * ratio * ratio * ratio];
}
