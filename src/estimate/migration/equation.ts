import { log } from "../../engine/maths/index.js";
import { InputError } from "../../io/input-error.js";
import { BACKGROUNDS } from "../../projection/dimensions.js";
import { range } from "../../rules/range.js";
import { leastSquares, predict, varianceFactors } from "../least-squares.js";
import { sum } from "../numbers.js";
import type { ImmigrationSeries } from "./series.js";
import { DEVIATION, LOG_RATE, type Lookup, type Term, termValue } from "./terms.js";

export interface FittedTerm extends Term {
  readonly coefficient: number;
  /** None for a coefficient that is given. */
  readonly standardError?: number;
}

/** The log of one country group's rate of migration to the country, as a sum of terms. */
export interface Equation {
  readonly origin: number;
  readonly terms: readonly FittedTerm[];
  readonly deviation: FittedTerm;
  /** The years that have every figure of the equation. */
  readonly years: readonly number[];
}

/** Without the origin's population, the rate is the number of immigrations itself. */
function observedLookup(series: ImmigrationSeries, origin: number): Lookup {
  return {
    variable: (name, year) => series.observed(origin, name, year),
    logRate(year) {
      const persons = series.observed(origin, "immigrations", year);
      const among = series.has(origin, "origin_population") ? series.observed(origin, "origin_population", year) : 1;
      return persons === undefined || among === undefined ? undefined : log(persons / among);
    },
  };
}

/** Ordinary least squares for the coefficients that are not given. */
export function fitEquation(series: ImmigrationSeries, origin: number, specified: readonly Term[]): Equation {
  const refuse = (cause: string): never => {
    throw new InputError(`the equation of ${BACKGROUNDS[origin]} ${cause}`, { file: series.file });
  };
  const terms = specified.filter(({ name }) => name !== DEVIATION);
  const free = terms.filter(({ given }) => !given);
  const givenDeviation = specified.find(({ name }) => name === DEVIATION)?.given;
  const lookup = observedLookup(series, origin);
  const explained = { name: LOG_RATE, lag: 0 };
  const years = range(series.firstYear, series.lastYear).filter((year) =>
    [explained, ...terms].every((term) => termValue(term, year, lookup) !== undefined),
  );
  const observations = years.map((year) => {
    const figure = (term: Term): number => {
      const value = termValue(term, year, lookup) ?? Number.NaN;
      if (Number.isFinite(value)) return value;
      return refuse(`needs ${term.name} in ${year - term.lag}, and zero has no logarithm. Leave that figure out.`);
    };
    const known = sum(terms.map((term) => (term.given ? term.given.coefficient * figure(term) : 0)));
    return {
      terms: free.map((term, index) => [index, figure(term)] as const),
      value: figure(explained) - known,
      weight: 1,
    };
  });
  const freedom = years.length - free.length;
  if (freedom < 1 && (free.length > 0 || !givenDeviation)) {
    const counts = `has ${free.length} coefficients to estimate, and ${years.length} years with all its figures`;
    refuse(`${counts}. Give more years, or fewer terms with --model.`);
  }
  const factors =
    (free.length === 0 ? [] : varianceFactors(free.length, observations)) ??
    refuse(
      `cannot tell its terms apart (${free.map(({ name }) => name).join(", ")}) in ${years[0]}-${years.at(-1)}: one is constant, ` +
        "repeats the others or is an event outside those years. Leave it out, or give its coefficient with --model.",
    );
  const coefficients = free.length === 0 ? [] : leastSquares(free.length, observations);
  const errors = observations.map((observation) => observation.value - predict(observation.terms, coefficients));
  const deviation = Math.sqrt(sum(errors.map((error) => error * error)) / freedom);
  return {
    origin,
    years,
    deviation: {
      name: DEVIATION,
      lag: 0,
      given: givenDeviation,
      coefficient: givenDeviation?.coefficient ?? deviation,
    },
    terms: terms.map((term) => {
      if (term.given) return { ...term, coefficient: term.given.coefficient };
      const index = free.indexOf(term);
      return { ...term, coefficient: coefficients[index], standardError: deviation * Math.sqrt(factors[index]) };
    }),
  };
}
