/** The parameters that every run of a repeated job is given, and the years that they share. */

import { hash } from "../../engine/random/hash.js";
import { InputError } from "../../io/input-error.js";
import { type Job, parseChanges } from "../load-job.js";
import { repeatedRuns } from "../parameters/repeat.js";
import { readManifest } from "../register/manifest.js";
import { registerFolderOf } from "../register/settings.js";
import type { RepeatOptions } from "./options.js";

/** A first seed that comes from `random_seed` is below this, which leaves room for the others. */
const DERIVED_SEEDS = 2_000_000_000;

export function changesOf({ set = [], replicates, parallel }: RepeatOptions): Record<string, string | number> {
  const stated = Object.fromEntries(parseChanges(set).map(({ name, text }) => [name, text]));
  const flags = [
    ["--replicates", "no_of_repeated_simulations", replicates, 100000],
    ["--parallel", "no_of_parallel_repeated_simulations", parallel, 1024],
  ] as const;
  for (const [flag, name, value, most] of flags) {
    if (value === undefined) continue;
    if (!(Number.isInteger(value) && value >= 1 && value <= most))
      throw new InputError(`${flag} must be a whole number from 1 to ${most}.`);
    stated[name] = String(value);
  }
  return stated;
}

/** How the replicates are run and merged is no part of any of them, and so may change between commands. */
export function runChanges({ parameters }: Job): Record<string, string | number> {
  const { random_seed, random_seed_changed_value: changed, no_of_repeated_simulations: count } = parameters;
  const free = [
    "no_of_parallel_repeated_simulations",
    "replicate_parameters",
    "repeat_interval",
    "repeat_interval_level",
  ] as const;
  return {
    ...Object.fromEntries(free.map((name) => [name, repeatedRuns.definitions[name].default])),
    // A replicate gets its last file after its run. It is the merged results that are protected.
    protect_output: 0,
    // Without strata, more replicates can be added later.
    no_of_repeated_simulations: parameters.draw_cumulative_mortality ? count : 1,
    random_seed,
    random_seed_changed_value: changed === "none" ? 1 + ((hash(0, 1, random_seed) >>> 0) % DERIVED_SEEDS) : changed,
  };
}

export function lastSharedYear(job: Job): number | undefined {
  const register = registerFolderOf(job);
  const { random_seed_change_year: stated, sim_end, base_year } = job.parameters;
  const baseYear = register ? readManifest(register).firstYear : base_year;
  const year = stated || baseYear + 1;
  if (year <= sim_end) return year > baseYear ? year - 1 : undefined;
  throw new InputError(
    `the replicates would all be alike, since they part in ${year} and sim_end is ${sim_end}. ` +
      "Lower random_seed_change_year, or raise sim_end.",
    job.places.random_seed_change_year ?? job.places.sim_end,
  );
}
