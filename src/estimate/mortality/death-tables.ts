/** The forecast and its bootstrap paths, as tables for `death_rates`. */

import { PROJECTED_LEVELS } from "../../projection/defaults/series.js";
import { OLDEST_AGE, SEXES, sexAge } from "../../projection/dimensions.js";
import { describeSpan } from "../../projection/tables/span.js";
import { range } from "../../rules/range.js";
import { significant } from "../numbers.js";
import { type About, type Origin, type Rows, recordedTable } from "../origin.js";
import type { ForecastYear } from "./forecast.js";
import { probabilitiesOf } from "./hazards.js";
import type { MortalityModel } from "./model.js";
import type { Path } from "./paths.js";

const COLUMNS = ["year", "sex", "age", "death_probability"];
const DIGITS = 6;

export function aboutMortality({ years, product }: MortalityModel, ...contents: string[]): About {
  return {
    contents,
    method:
      `product-ratio Lee-Carter with ${product.components.length} components on ${describeSpan(years)}, ` +
      "a random walk with drift and a bootstrap (Statistics Norway, Notater 2016/14, section 4.1)",
    basis:
      `observed through ${years.last}, and fitted after it. The probability 0.5 from age 107 is published in that ` +
      "paper. The straight line over ages 101-106 is assumed, as is that the trend goes on.",
  };
}

/** Every alternative starts with the observed years from `from`, so that a run may start in any of them. */
export function alternativesTable(
  origin: Origin,
  model: MortalityModel,
  forecast: readonly ForecastYear[],
  from: number,
): string {
  const history = observedRows(model, from);
  const rows = [...PROJECTED_LEVELS, "K" as const].flatMap((level) => {
    // A table's last year repeats, so the constant alternative needs only the first year of the medium one.
    const future = (level === "K" ? forecast.slice(0, 1) : forecast).flatMap(({ year, deathProbability }) =>
      rowsOf(year, deathProbability[level === "K" ? "M" : level]),
    );
    return [...history, ...future].map((row) => [level, ...row]);
  });
  const about = aboutMortality(
    model,
    "Death probabilities by age at the end of the year, for the parameter death_rates.",
    "L is low life expectancy. L and H are the ends of each rate's 80 % interval, and K holds the first year of M.",
  );
  return recordedTable(origin, about, ["alternative", ...COLUMNS], rows);
}

export function pathTable(origin: Origin, model: MortalityModel, next: Path, from: number, until: number): string {
  const future = range(model.years.last + 1, until).flatMap((year) => rowsOf(year, probabilitiesOf(next())));
  const contents =
    "One bootstrap path of death probabilities by age at the end of the year, for the parameter death_rates.";
  return recordedTable(origin, aboutMortality(model, contents), COLUMNS, [...observedRows(model, from), ...future]);
}

function observedRows({ years, observed }: MortalityModel, from: number): Rows {
  return range(from, years.last).flatMap((year) => rowsOf(year, observed(year)));
}

function rowsOf(year: number, probabilities: Float64Array): Rows {
  return SEXES.flatMap((sex) =>
    range(0, OLDEST_AGE - 1).map((age) => [year, sex, age, significant(probabilities[sexAge(sex, age)], DIGITS)]),
  );
}
