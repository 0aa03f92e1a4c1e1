import { YEARS_AVERAGED } from "../../model/labour/carried-shifts.js";
import { resultSettingsOf } from "../parameters/pension-results.js";
import { DEFINITIONS, type Parameters } from "../parameters.js";
import { reseedOf } from "../seeds.js";

/** How a run is carried out, and what is made of its tables at the end. No simulated year depends on these. */
const FREE = [
  "no_of_threads",
  "recycle_objects",
  "checkpoint_minutes",
  "checkpoint_years",
  "memory_limit",
  "protect_output",
  "last_history_year",
  "excel_workbook",
  "report_extract",
  "report_extract_years",
  "no_of_parallel_repeated_simulations",
  "repeat_interval",
  "repeat_interval_level",
];

/** These reach the model only through the projection, which is compared year by year. */
const PROJECTED = ["projection_alternative", "boy_share", "emigrant_mortality_ratio"];

export type Facts = Record<string, string | number | undefined>;

/** Every parameter that can bear on a result. A path is left out, since its files are compared by their content. */
export function statedParameters(parameters: Parameters): Facts {
  const names = [...DEFINITIONS].flatMap(([name, { kind }]) => (kind.path || FREE.includes(name) ? [] : name));
  return Object.fromEntries(names.map((name) => [name, parameters[name as keyof Parameters]]));
}

/** The parameters as far as they bear on the years through `year`. One that is not known to start later counts whole. */
export function pastParameters(parameters: Parameters, year: number): Facts {
  const facts = statedParameters(parameters);
  const later = `${year} or later`;
  const drop = (...names: string[]): void => {
    for (const name of names) delete facts[name];
  };
  drop(...PROJECTED);
  if (parameters.municipal_counts) facts["the level of domestic migration"] = parameters.projection_alternative[2];

  for (const name of Object.keys(facts).filter((each) => each.startsWith("exogenous_"))) {
    const last = Number(facts[name]) < 0 ? Number.POSITIVE_INFINITY : Number(facts[name]);
    // Work gathers its mean shift in the last aligned years.
    const ahead = name === "exogenous_work" ? YEARS_AVERAGED : 0;
    if (last >= year) drop(name.replace("exogenous_", "adjustment_"));
    if (last >= year + ahead) facts[name] = `${year + ahead} or later`;
  }

  const reseed = reseedOf(parameters);
  if (reseed && reseed.year <= year) facts.random_seed_change_year = reseed.year;
  else drop("random_seed_change_year", "random_seed_changed_value");

  const tableYears = pastTableYears(parameters, year);
  facts.pension_table_years = tableYears.join() || "none so far";
  if (parameters.present_value_year >= year) facts.present_value_year = later;
  if (parameters.present_value_year >= year && tableYears.length === 0) drop("net_interest_rates");
  return facts;
}

/** The years through `year` in which pension wealth was valued, with the mortality and the rules of all later ones. */
export function pastTableYears(parameters: Parameters, year: number): number[] {
  const years = resultSettingsOf(parameters)?.years ?? [];
  return years.filter((each) => each >= parameters.base_year && each <= year).sort();
}
