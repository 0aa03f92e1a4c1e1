import type { Stock, YearAssumptions } from "../../projection/assumptions.js";
import { befinn } from "../../projection/befinn.js";
import { ORIGINS } from "../../projection/defaults/immigration.js";
import type { ProjectedLevel } from "../../projection/defaults/series.js";
import { GROUPS } from "../../projection/dimensions.js";
import { total } from "../../projection/sums.js";
import { sum } from "../numbers.js";
import type { Equation } from "./equation.js";
import { forecastImmigration } from "./forecast.js";
import type { ImmigrationSeries } from "./series.js";

/** BEFINN with everything but the numbers of immigrations after the last observed year. */
export interface OpenProjection {
  readonly baseYear: number;
  readonly start: Stock;
  /** In the years of the forecast, one person arrives from each origin. */
  readonly assumptionsOf: (year: number) => YearAssumptions;
}

export interface Iterated {
  /** By equation, then by year after the last observed. */
  readonly immigrations: readonly (readonly number[])[];
  /** The runs of BEFINN. */
  readonly rounds: number;
  /** By origin: BEFINN's residents at the end of the last observed year. */
  readonly firstResidents?: readonly number[];
}

/** In persons: how far any year's immigrants may move in the last round. */
const SETTLED = 0.5;

/**
 * Immigration depends on the resident immigrants, who depend on immigration. The equations and BEFINN are run in turn
 * until those settle (Notater 2016/14, section 5.1). Equations with no network effect need no `projection`.
 */
export function iterateImmigration(
  equations: readonly Equation[],
  series: ImmigrationSeries,
  level: ProjectedLevel,
  until: number,
  projection?: OpenProjection,
): Iterated {
  const { lastYear } = series;
  const forecast = (residents: (origin: number, year: number) => number): number[][] =>
    equations.map((equation) =>
      forecastImmigration(equation, series, level, until, (year) => residents(equation.origin, year)),
    );
  let immigrations = forecast((origin) => series.at(origin, "immigrants", lastYear + 1, level));
  if (!projection) return { immigrations, rounds: 0 };
  let earlier: number[][] | undefined;
  // A year's immigration rests on earlier years alone, so each round settles at least one more, and the loop ends.
  for (let rounds = 1; ; rounds++) {
    const arriving = (origin: number, year: number): number =>
      immigrations[equations.findIndex((equation) => equation.origin === origin)]?.[year - lastYear - 1] ?? 0;
    const residents = residentsOf(projection, lastYear, until, arriving);
    immigrations = forecast((origin, year) => residents[year - lastYear - 1][origin]);
    const isSettled = earlier?.every((ofYear, year) =>
      equations.every(({ origin }) => Math.abs(ofYear[origin] - residents[year][origin]) < SETTLED),
    );
    if (isSettled) return { immigrations, rounds, firstResidents: residents[0] };
    earlier = residents;
  }
}

/** By year and origin, on 1 January of each year of the forecast. Returning Norwegians add no immigrants. */
function residentsOf(
  { start, baseYear, assumptionsOf }: OpenProjection,
  lastYear: number,
  until: number,
  arriving: (origin: number, year: number) => number,
): number[][] {
  const withArrivals = (year: number): YearAssumptions => {
    const assumptions = assumptionsOf(year);
    if (year <= lastYear) return assumptions;
    const arrivals = assumptions.arrivals.map((stream) => ({
      ...stream,
      persons: stream.persons * arriving(GROUPS[stream.group].background, year),
    }));
    return { ...assumptions, arrivals };
  };
  const byOrigin = (stock: Stock): number[] =>
    ORIGINS.map((origin) =>
      sum(stock.map((persons, group) => (persons && GROUPS[group].background === origin ? total(persons) : 0))),
    );
  const later = Array.from(befinn(start, baseYear, until - 1, withArrivals), ({ stock }) => byOrigin(stock));
  return [byOrigin(start), ...later].slice(lastYear - baseYear);
}
