import { exp, log } from "../../engine/maths/index.js";
import { InputError } from "../../io/input-error.js";
import { PERSONS } from "../../projection/defaults/cells.js";
import type { ProjectedLevel } from "../../projection/defaults/series.js";
import { BACKGROUNDS } from "../../projection/dimensions.js";
import { range } from "../../rules/range.js";
import { REST_OF_WORLD } from "../country-groups.js";
import { mean, sum } from "../numbers.js";
import type { Equation, FittedTerm } from "./equation.js";
import type { Variable } from "./figures.js";
import type { ImmigrationSeries } from "./series.js";
import { EXPLANATORY, LOG_RATE, type Lookup, termValue } from "./terms.js";

/** How many standard deviations of the forecast's error each level adds. */
const DEVIATIONS = { L: -1, M: 0, H: 1 };

/**
 * One country group's immigrations in each year after the last observed, through `until`. `residents` gives its
 * immigrants on 1 January of those years.
 */
export function forecastImmigration(
  equation: Equation,
  series: ImmigrationSeries,
  level: ProjectedLevel,
  until: number,
  residents: (year: number) => number,
): number[] {
  const { origin, terms } = equation;
  const { lastYear, file } = series;
  const logRates: number[] = [];
  const variable = (name: Variable, year: number): number =>
    name === "immigrants" && year > lastYear ? residents(year) : series.at(origin, name, year, level);
  const population = (year: number): number =>
    series.has(origin, "origin_population") ? variable("origin_population", year) : 1;
  const lookup: Lookup = {
    variable,
    logRate: (year) =>
      year > lastYear ? logRates[year - lastYear - 1] : log(variable("immigrations", year) / population(year)),
  };
  // Crises have only ever raised group 3's immigration, so a future with none would be too low.
  const figure = (term: FittedTerm, year: number): number => {
    const isSpread = origin === REST_OF_WORLD && term.event && term.event.last <= lastYear && equation.years.length > 0;
    const values = (isSpread ? equation.years : [year]).map((each) => termValue(term, each, lookup) ?? Number.NaN);
    return mean(values);
  };
  const errors = forecastErrors(equation, until - lastYear);
  return range(lastYear + 1, until).map((year, ahead) => {
    logRates.push(sum(terms.map((term) => term.coefficient * figure(term, year))));
    const persons = population(year) * exp(logRates[ahead] + DEVIATIONS[level] * errors[ahead]);
    if (persons <= PERSONS.most) return persons;
    const cause = `the equation of ${BACKGROUNDS[origin]} has no usable forecast for ${year} at level ${level}`;
    const remedy = "Mark unusual years with --event, give other terms or coefficients with --model, or lower --until.";
    throw new InputError(`${cause}: it explodes, or takes the logarithm of zero. ${remedy}`, { file });
  });
}

/** The standard deviation of the log rate's error 1, 2 and more years ahead, as the lags carry each error forward. */
function forecastErrors({ terms, deviation }: Equation, years: number): number[] {
  const lags = terms.filter(({ name }) => name === LOG_RATE);
  const responses: number[] = [];
  let squares = 0;
  return range(0, years - 1).map((ahead) => {
    responses.push(
      ahead === 0 ? 1 : sum(lags.map(({ lag, coefficient }) => coefficient * (responses[ahead - lag] ?? 0))),
    );
    squares += responses[ahead] * responses[ahead];
    return deviation.coefficient * Math.sqrt(squares);
  });
}

/** What the user should know before trusting an equation's forecast. */
export function forecastWarnings({ origin, terms, years }: Equation, series: ImmigrationSeries): string[] {
  const name = BACKGROUNDS[origin];
  const used = terms.flatMap((term) => EXPLANATORY[term.name]?.variable ?? []);
  const held = [...new Set<Variable>(["origin_population", ...used])].filter(
    (variable) => variable !== "immigrants" && series.has(origin, variable) && !series.hasForecast(origin, variable),
  );
  const persistence = sum(terms.filter((term) => term.name === LOG_RATE).map(({ coefficient }) => coefficient));
  const counted = range(series.firstYear, series.lastYear).filter(
    (year) => series.observed(origin, "immigrations", year) !== undefined,
  );
  const possible = range(counted[0] + Math.max(0, ...terms.map(({ lag }) => lag)), series.lastYear);
  const gaps = years.length > 0 ? possible.filter((year) => !years.includes(year)) : [];
  return [
    held.length > 0 && `${series.file} has no forecast of ${held.join(", ")} for ${name}. The last figure holds.`,
    Math.abs(persistence) >= 1 &&
      `the coefficients of ${LOG_RATE} for ${name} sum to ${persistence.toFixed(2)}, so its forecast never settles.`,
    gaps.length > 0 && `the equation of ${name} leaves out ${gaps.join(", ")}, for which ${series.file} lacks figures.`,
  ].filter((warning) => warning !== false);
}
