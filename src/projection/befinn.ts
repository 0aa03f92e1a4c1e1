import type { Stock, YearAssumptions } from "./assumptions.js";
import { groupOf, REST_OF_POPULATION, SEX_AGES, sexAge } from "./dimensions.js";
import { addArrivals, addNewborns, aYearOlder, removeDeadAndEmigrants } from "./stock-changes.js";
import { sumOfGroups, total } from "./sums.js";

/** One year of the projection. Flows and stocks are persons by sex and age at the end of the year. */
export interface ProjectedYear {
  readonly year: number;
  /** The assumptions as applied: birth rates, and net and balanced migration, have become probabilities and arrivals. */
  readonly assumptions: YearAssumptions;
  /** Those resident on 1 January, and the year's newborns at age 0. */
  readonly atRisk: Float64Array;
  /** By the mother's age. */
  readonly births: Float64Array;
  readonly deaths: Float64Array;
  readonly emigrations: Float64Array;
  readonly immigrations: Float64Array;
  /** Residents on 31 December. */
  readonly population: Float64Array;
}

/**
 * Moves the population one year on by the cohort-component method of BEFINN (Knudsen 2015, section 3.5). Newborns can
 * die and emigrate in their first year, as Statistics Norway's Notater 2016/14 has it, so that stocks and flows
 * balance at every age.
 */
export function projectYear(
  start: Stock,
  year: number,
  given: YearAssumptions,
): { projected: ProjectedYear; stock: Stock } {
  if (given.birthsPerWomanYear) return projectYear(start, year, withBirthProbabilities(start, year, given));
  const stock = aYearOlder(start);
  const births = addNewborns(stock, given);
  const atRisk = sumOfGroups(stock);
  const gross = given.netMigration ? withGrossFlows(given, given.netMigration, stock) : given;
  const { deaths, emigrations } = removeDeadAndEmigrants(stock, gross);
  const assumptions = gross.balanceMigration ? withArrivalsScaledTo(gross, total(emigrations)) : gross;
  const immigrations = addArrivals(stock, assumptions.arrivals);
  const population = sumOfGroups(stock);
  return { projected: { year, assumptions, atRisk, births, deaths, emigrations, immigrations, population }, stock };
}

/** Projects from the stock on 31 December of `baseYear` through `lastYear`. */
export function* befinn(
  start: Stock,
  baseYear: number,
  lastYear: number,
  assumptionsOf: (year: number) => YearAssumptions,
): Generator<{ projected: ProjectedYear; stock: Stock }> {
  let stock = start;
  for (let year = baseYear + 1; year <= lastYear; year++) {
    const result = projectYear(stock, year, assumptionsOf(year));
    stock = result.stock;
    yield result;
  }
}

/**
 * A cohort of women lives the mean of its sizes at the two ends of the year, which a trial year gives. The year's
 * immigrants bear no children in the model, so their births fall to the women of their age who were already resident.
 */
function withBirthProbabilities(start: Stock, year: number, given: YearAssumptions): YearAssumptions {
  const plain = { ...given, birthsPerWomanYear: undefined };
  const { atRisk, population } = projectYear(start, year, plain).projected;
  const probability = (rate: number, age: number): number => {
    const cell = sexAge("female", age);
    return atRisk[cell] > 0 ? Math.min(1, (rate * (atRisk[cell] + population[cell])) / (2 * atRisk[cell])) : rate;
  };
  const converted = new Map([...new Set(given.birthProbability)].map((rates) => [rates, rates.map(probability)]));
  return { ...plain, birthProbability: given.birthProbability.map((rates) => converted.get(rates) ?? rates) };
}

function withGrossFlows(given: YearAssumptions, net: Float64Array, stock: Stock): YearAssumptions {
  const group = groupOf(REST_OF_POPULATION, 0);
  const atRisk = stock[group] ?? new Float64Array(SEX_AGES);
  const leaving = given.emigrationProbability[group].map((probability, cell) =>
    net[cell] < 0 && atRisk[cell] > 0 ? Math.min(1, probability - net[cell] / atRisk[cell]) : probability,
  );
  const gains = net.map((persons) => Math.max(0, persons));
  const persons = total(gains);
  const arrivals = persons > 0 ? [{ group, persons, profile: gains.map((gain) => gain / persons) }] : [];
  return {
    ...given,
    netMigration: undefined,
    emigrationProbability: given.emigrationProbability.with(group, leaving),
    arrivals: [...given.arrivals, ...arrivals],
  };
}

function withArrivalsScaledTo(assumptions: YearAssumptions, persons: number): YearAssumptions {
  const planned = assumptions.arrivals.reduce((sum, stream) => sum + stream.persons, 0);
  const factor = planned > 0 ? persons / planned : 0;
  return {
    ...assumptions,
    balanceMigration: undefined,
    arrivals: assumptions.arrivals.map((stream) => ({ ...stream, persons: stream.persons * factor })),
  };
}
