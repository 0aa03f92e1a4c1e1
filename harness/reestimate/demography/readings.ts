import type { Count, Counts } from "../kinds/headcount.js";
import type { Rates } from "../kinds/rate-table.js";
import type { Settings } from "../reestimation.js";
import { Demography } from "./demography.js";
import { ageAt, type Stock, sexAt } from "./schedule.js";
import { inSteps, smoothly } from "./ungroup.js";

const known = new WeakMap<Settings, Demography[]>();

/** The job's inputs read smoothly and, if it has tables of its own, which may be in groups, also in steps. */
export function readingsOf(settings: Settings): [Demography, Demography?] {
  const { population_counts, death_rates, fertility_rates, net_migration, emigrant_death_rates } = settings.parameters;
  const hasTables = population_counts ?? death_rates ?? fertility_rates ?? net_migration ?? emigrant_death_rates;
  const readings =
    known.get(settings) ??
    (hasTables ? [smoothly, inSteps] : [smoothly]).map(
      (ungroup) => new Demography(settings.parameters, ungroup, settings.opening),
    );
  known.set(settings, readings);
  return [readings[0], readings[1]];
}

export function demographicRates(read: (demography: Demography) => Rates): (settings: Settings) => Rates {
  return (settings) => {
    const [smooth, stepped] = readingsOf(settings);
    return { ...read(smooth), inSteps: stepped && read(stepped).probability };
  };
}

export function demographicCounts(read: (demography: Demography) => Counts): (settings: Settings) => Counts {
  return (settings) => {
    const [smooth, stepped] = readingsOf(settings);
    return { ...read(smooth), inSteps: stepped && read(stepped).of };
  };
}

/** `levelsOf` gives the levels of a model's covariates for a group. */
export function* countsOf(stock: Stock, levelsOf: (group: number) => number[]): Generator<Count> {
  for (const [group, schedule] of stock) {
    const levels = levelsOf(group);
    for (const [cell, persons] of schedule.entries()) {
      if (persons > 0) yield { sex: sexAt(cell), age: ageAt(cell), levels, persons };
    }
  }
}
