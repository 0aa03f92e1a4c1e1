/** Which replicates a job asks for, and the record in their folder that holds later commands to the same job. */

import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { hash } from "../../engine/random/hash.js";
import { InputError } from "../../io/input-error.js";
import { describeDifferences } from "../checkpoints/identity.js";
import type { Facts } from "../checkpoints/past-parameters.js";
import { entryAt } from "../file-errors.js";
import { type Job, loadJob, parseChanges } from "../load-job.js";
import { LARGEST_SEED } from "../parameters/draws.js";
import { repeatedRuns } from "../parameters/repeat.js";
import { readManifest } from "../register/manifest.js";
import { registerFolderOf } from "../register/settings.js";
import { type Seeds, withSeeds } from "../seeds.js";
import { digestOf, jobFacts } from "./facts.js";
import * as names from "./folder.js";
import { ELSEWHERE, exclusively, readJson, writeJson, writing } from "./folder.js";
import type { RepeatOptions } from "./options.js";
import { hasOutcome } from "./outcome.js";
import { type Variation, variationOf } from "./variation.js";

const FORMAT = "mosart-ts/repeat";
const FORMAT_VERSION = 1;
/** A first seed that comes from `random_seed` is below this, which leaves room for the others. */
const DERIVED_SEEDS = 2_000_000_000;

interface Saved {
  readonly format: string;
  readonly format_version: number;
  readonly seeds: Seeds;
  readonly facts: Facts;
}

export interface Plan {
  readonly job: Job;
  /** Absolute. */
  readonly folder: string;
  readonly count: number;
  /** Replicate N takes the Nth seed from this one. */
  readonly firstSeed: number;
  /** The last year that is simulated only once, if any is. */
  readonly sharedThrough: number | undefined;
  /** What every run is given with `--set`. */
  readonly set: Readonly<Record<string, string | number>>;
  readonly variation: Variation;
  /** The parameters, and a digest of each input. */
  readonly facts: Facts;
  /** Stands for all the facts. */
  readonly digest: string;
  /** Refuses to go on if the job's files have been edited since the plan was made. */
  checkUnchanged(): void;
}

export const ANOTHER_JOB = "Change it back, choose another folder with --out, or delete this one.";

function changesOf({ set = [], replicates, parallel }: RepeatOptions): Record<string, string | number> {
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
function runChanges({ parameters }: Job): Record<string, string | number> {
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

function lastSharedYear(job: Job): number | undefined {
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

/** The folder's plan, if it has one. A folder that holds anything else is refused. */
function savedIn(folder: string): Saved | undefined {
  const entry = entryAt(folder);
  if (!entry) return undefined;
  if (!entry.isDirectory()) throw new InputError(`this is a file, and not a folder. ${ELSEWHERE}`, { file: folder });
  // Listed first, since another shard may be making the plan, and then the rest, at this moment.
  const held = writing(folder, () => readdirSync(folder));
  const saved = readJson<Saved>(join(folder, names.PLAN));
  if (saved?.format === FORMAT && saved.format_version === FORMAT_VERSION && saved.facts && saved.seeds) return saved;
  const foreign = held.filter((name) => !name.startsWith(".") && name !== names.partialName(names.PLAN)).sort();
  if (foreign.length === 0) return undefined;
  const cause = foreign.includes(names.PLAN)
    ? `its ${names.PLAN} is damaged or of another version. Delete that file only if you delete all the rest`
    : `this folder holds something other than replicates: ${foreign.slice(0, 3).join(", ")}`;
  throw new InputError(`${cause}. ${ELSEWHERE}`, { file: folder });
}

function holdsWork(folder: string): boolean {
  const all = join(folder, names.REPLICATES);
  const replicates = entryAt(all) ? readdirSync(all).map((name) => join(all, name)) : [];
  return [join(folder, names.HISTORY), ...replicates].some(hasOutcome);
}

/** Checks the job, and binds the folder to it. A folder in which nothing has been finished takes any job. */
export async function openPlan(options: RepeatOptions): Promise<Plan> {
  loadJob(options.job, options.set);
  const changes = changesOf(options);
  const job = loadJob(options.job, changes);
  if (options.out === "") throw new InputError(`the name of the folder is empty. ${ELSEWHERE}`);
  const folder = resolve(options.out ?? names.defaultRepeatFolder(job));
  if (job.parameters.limited_simulation) {
    const message = "limited_simulation leaves no years to repeat. Set it to 0, or use mosart run.";
    throw new InputError(message, job.places.limited_simulation);
  }
  const count = job.parameters.no_of_repeated_simulations;
  const lastShared = lastSharedYear(job);
  const variation = variationOf(job.parameters.replicate_parameters, options.vary ?? []);
  variation(1);

  function planWith(taken: Partial<Seeds>): { plan: Plan; saved: Saved } {
    const seeded = withSeeds(job, taken, (message) => options.onWarning?.(message));
    const set = { ...changes, ...runChanges(seeded) };
    const firstSeed = Number((set as Plan["set"]).random_seed_changed_value);
    if (firstSeed + count - 1 > LARGEST_SEED) {
      const message = `${count} seeds from ${firstSeed} would pass ${LARGEST_SEED}. Lower random_seed_changed_value.`;
      throw new InputError(message, job.places.random_seed_changed_value);
    }
    const factsNow = (): Facts => ({
      ...jobFacts(loadJob(options.job, set)),
      "--own-history": options.ownHistory ? "given" : "not given",
    });
    const facts = factsNow();
    const checkUnchanged = (): void => refuseChanged(facts, factsNow(), folder);
    const sharedThrough = options.ownHistory ? undefined : lastShared;
    const { random_seed, random_seed_changed_value } = seeded.parameters;
    return {
      plan: {
        job: seeded,
        folder,
        count,
        firstSeed,
        sharedThrough,
        set,
        variation,
        facts,
        digest: digestOf(facts),
        checkUnchanged,
      },
      saved: {
        format: FORMAT,
        format_version: FORMAT_VERSION,
        seeds: { random_seed, random_seed_changed_value },
        facts,
      },
    };
  }

  /** Undefined where the folder needs a new plan. */
  function following(): Plan | undefined {
    const earlier = savedIn(folder);
    if (!earlier) return undefined;
    const { plan, saved } = planWith(earlier.seeds);
    if (plan.digest === digestOf(earlier.facts)) return plan;
    if (holdsWork(folder)) refuseChanged(earlier.facts, saved.facts, folder);
    return undefined;
  }

  const known = following();
  if (known) return known;
  if (options.merge) throw new InputError("there are no replicates of this job to merge here.", { file: folder });
  return exclusively(folder, "plan", options, () => {
    const meanwhile = following();
    if (meanwhile) return meanwhile;
    const { plan, saved } = planWith({});
    writeJson(join(folder, names.PLAN), saved);
    return plan;
  });
}

export function refuseChanged(saved: Facts, now: Facts, folder: string): void {
  const differences = describeDifferences(saved, now);
  if (differences.length === 0) return;
  const cause = "the job has changed since this was simulated, and replicates of different jobs are never mixed:";
  throw new InputError([cause, ...differences, ANOTHER_JOB].join("\n"), { file: folder });
}
