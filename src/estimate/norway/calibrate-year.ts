import type { Stock, YearAssumptions } from "../../projection/assumptions.js";
import { type ProjectedYear, projectYear } from "../../projection/befinn.js";
import { total } from "../../projection/sums.js";
import { significant, sum } from "../numbers.js";
import { totalFertilityRate } from "../total-fertility.js";

/** The figures that are set anew each year. */
export interface Levels {
  readonly children: number;
  /** By origin. */
  readonly immigration: readonly number[];
  /** For the rest of the population, then for immigrants and their children. */
  readonly emigrationFactors: readonly number[];
}

export interface YearTargets {
  readonly fertility: { readonly births: number } | { readonly rate: number };
  readonly growth: { readonly population: number } | { readonly netMigration: number };
  /** Gives immigration by origin for a total, if immigration is to meet `growth`. Otherwise emigration does. */
  readonly splitImmigration?: (persons: number) => readonly number[];
}

export interface CalibratedYear {
  readonly levels: Levels;
  readonly start: Stock;
  readonly projected: ProjectedYear;
  readonly stock: Stock;
}

/** Births and migration are linear in their levels, and nearly independent, so a second round settles both. */
const ROUNDS = 2;

/** Finds the levels at which one year of BEFINN meets its targets. They are rounded as they will be written. */
export function calibrateYear(
  start: Stock,
  year: number,
  assumptionsAt: (levels: Levels) => YearAssumptions,
  guess: Levels,
  targets: YearTargets,
): CalibratedYear {
  let levels = guess;
  for (let round = 0; round < ROUNDS; round++) {
    levels = corrected(levels, projectYear(start, year, assumptionsAt(levels)).projected, targets);
  }
  return { levels, start, ...projectYear(start, year, assumptionsAt(levels)) };
}

function corrected(
  levels: Levels,
  projected: ProjectedYear,
  { fertility, growth, splitImmigration }: YearTargets,
): Levels {
  const [births, emigrations] = [total(projected.births), total(projected.emigrations)];
  const ratio = "births" in fertility ? fertility.births / births : fertility.rate / totalFertilityRate(projected);
  const children = significant(levels.children * ratio, 4);
  const lacking =
    "population" in growth
      ? growth.population - total(projected.population) - births * (ratio - 1)
      : growth.netMigration - total(projected.immigrations) + emigrations;
  if (splitImmigration)
    return { ...levels, children, immigration: splitImmigration(sum(levels.immigration) + lacking) };
  const scale = Math.max(0.01, 1 - lacking / emigrations);
  return { ...levels, children, emigrationFactors: levels.emigrationFactors.map((own) => significant(own * scale, 3)) };
}
