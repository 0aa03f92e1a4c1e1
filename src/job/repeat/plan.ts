/** Which replicates a job asks for. */

import { resolve } from "node:path";
import { InputError } from "../../io/input-error.js";
import type { Facts } from "../checkpoints/past-parameters.js";
import { ELSEWHERE } from "../file-errors.js";
import { type Job, loadJob } from "../load-job.js";
import { LARGEST_SEED } from "../parameters/draws.js";
import { refuseNesting } from "../results/claim.js";
import { type Seeds, withSeeds, withSeedsWritten } from "../seeds.js";
import { digestOf, jobFacts } from "./facts.js";
import { defaultRepeatFolder, exclusively } from "./folder.js";
import type { RepeatOptions } from "./options.js";
import { changesOf, lastSharedYear, runChanges } from "./run-settings.js";
import { holdsWork, refuseChanged, savedIn, savePlan } from "./saved-plan.js";
import { type Variation, variationOf } from "./variation.js";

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

/** Checks the job, and binds the folder to it. A folder in which nothing has been finished takes any job. */
export async function openPlan(options: RepeatOptions): Promise<Plan> {
  // Refuses a name that is set twice, which the changes by name would hide.
  loadJob(options.job, options.set);
  const changes = changesOf(options);
  const job = loadJob(options.job, changes);
  if (options.out === "") throw new InputError(`the name of the folder is empty. ${ELSEWHERE}`);
  const folder = resolve(options.out ?? defaultRepeatFolder(job));
  if (job.parameters.limited_simulation) {
    const message = "limited_simulation leaves no years to repeat. Set it to 0, or use mosart run.";
    throw new InputError(message, job.places.limited_simulation);
  }
  const count = job.parameters.no_of_repeated_simulations;
  const lastShared = lastSharedYear(job);
  const variation = variationOf(job.parameters.replicate_parameters, options.vary ?? []);
  // Refuses faulty values before the folder is touched.
  variation(1);

  function planWith(taken: Partial<Seeds>): Plan {
    const seeded = withSeedsWritten(job, withSeeds(job, taken), (message) => options.onWarning?.(message));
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
    const digest = digestOf(facts);
    return { job: seeded, folder, count, firstSeed, sharedThrough, set, variation, facts, digest, checkUnchanged };
  }

  /** Undefined where the folder needs a new plan. */
  function following(): Plan | undefined {
    const earlier = savedIn(folder);
    if (!earlier) return undefined;
    const plan = planWith(earlier.seeds);
    if (plan.digest === digestOf(earlier.facts)) return plan;
    if (holdsWork(folder)) refuseChanged(earlier.facts, plan.facts, folder);
    return undefined;
  }

  const known = following();
  if (known) return known;
  if (options.merge) throw new InputError("there are no replicates of this job to merge here.", { file: folder });
  refuseNesting(folder);
  return exclusively(folder, "plan", options, () => {
    const meanwhile = following();
    if (meanwhile) return meanwhile;
    const plan = planWith({});
    savePlan(folder, plan.job.parameters, plan.facts);
    return plan;
  });
}
