import { join } from "node:path";
import { didYouMean, InputError, PACKAGE_FOLDER } from "../src/index.js";

/** A job cut down to a size that runs in about a second. */
export interface Scenario {
  readonly name: string;
  readonly job: string;
  readonly set: Readonly<Record<string, string | number>>;
}

/** The scenarios that golden/ holds. Between them they take every step and every binomial method. */
export const SCENARIOS: readonly Scenario[] = [
  {
    name: "reference",
    job: "reference",
    set: { base_year: 1965, sim_end: 1970, sample_size: 0.0005, output_tables: 0 },
  },
  {
    name: "demography",
    job: "demography",
    set: {
      base_year: 2020,
      sim_end: 2030,
      sample_size: 0.001,
      projection_alternative: "HHMH",
      stratified_binomial: 2,
      stratified_restore: 0,
      exogenous_emigration: 2025,
      adjustment_emigration: 0.5,
    },
  },
  {
    name: "lifetimes",
    job: "reference",
    set: {
      base_year: 1968,
      sim_end: 1973,
      sample_size: 0.0001,
      random_seed_change_year: 1971,
      random_seed_changed_value: 7,
      draw_cumulative_mortality: 1,
    },
  },
  { name: "vital", job: "vital", set: { sim_end: 2010, sample_size: 0.001 } },
  { name: "own_tables", job: join(PACKAGE_FOLDER, "fixtures", "examples", "own-tables"), set: {} },
  { name: "tables", job: join(PACKAGE_FOLDER, "fixtures", "examples", "tables"), set: {} },
  {
    name: "regions",
    job: join(PACKAGE_FOLDER, "fixtures", "examples", "regions"),
    set: { sim_end: 2022, sample_size: 0.0002, pension_tables: 0 },
  },
  {
    name: "register",
    job: join(PACKAGE_FOLDER, "fixtures", "examples", "register"),
    set: { sim_end: 2026, partial_start_year_sector: 2021 },
  },
];

export function scenarioNamed(name: string): Scenario {
  const names = SCENARIOS.map((scenario) => scenario.name);
  const scenario = SCENARIOS[names.indexOf(name)];
  if (scenario) return scenario;
  throw new InputError(`unknown scenario "${name}".${didYouMean(name, names) || ` Choose from ${names.join(", ")}.`}`);
}
