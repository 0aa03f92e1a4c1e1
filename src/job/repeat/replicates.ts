/** Simulates the shared history, and those replicates that are not finished. */

import { availableParallelism, freemem } from "node:os";
import { join } from "node:path";
import { InputError } from "../../io/input-error.js";
import { keptName } from "../checkpoints/shelf.js";
import { describeFailure, EXIT, type Failure } from "../exit.js";
import { entryAt } from "../file-errors.js";
import { RECORD } from "../results/names.js";
import { variationFacts } from "./facts.js";
import { exclusively, HISTORY, RepeatInterrupted, readJson, replicateName } from "./folder.js";
import type { RepeatOptions } from "./options.js";
import { type Outcome, outcomeIn } from "./outcome.js";
import type { Plan } from "./plan.js";
import { laterPopulations } from "./populations.js";
import { Runner, type Task } from "./runner.js";
import { refuseChanged } from "./saved-plan.js";

export interface FailedReplicate extends Failure {
  readonly replicate: number;
}

/** A replicate is taken to need this many times the memory of the history, as its population and tables grow. */
const GROWTH = 2;

/** Undefined for a replicate that is still to do. One of another job, or with other values of its own, is refused. */
export function finished(plan: Plan, replicate: number): Outcome | undefined {
  const folder = join(plan.folder, replicateName(replicate));
  const own = variationFacts(plan.variation(replicate));
  const outcome = outcomeIn(folder);
  if (outcome) refuseChanged({ "the job": outcome.job, ...outcome.own }, { "the job": plan.digest, ...own }, folder);
  return outcome;
}

function taskOf(plan: Plan, replicate: number, { job }: RepeatOptions, run: Task["run"]): Task {
  plan.checkUnchanged();
  const own = plan.variation(replicate);
  const set = {
    ...plan.set,
    ...run.set,
    ...Object.fromEntries(own.map(({ name, text }) => [name, text])),
    random_seed_changed_value: plan.firstSeed + replicate - 1,
  };
  return { run: { ...run, job, set }, lineage: { job: plan.digest, own: variationFacts(own) } };
}

function withoutFirstsPopulations({ job }: Plan): Record<string, number> {
  const last = laterPopulations(job);
  return last === undefined ? {} : { no_of_model_population_files: last };
}

const checkpointOf = ({ folder, sharedThrough }: Plan): string | undefined =>
  sharedThrough === undefined ? undefined : join(folder, HISTORY, keptName(sharedThrough));

export function lacksHistory(plan: Plan): boolean {
  const checkpoint = checkpointOf(plan);
  return (
    checkpoint !== undefined && !(entryAt(checkpoint) && outcomeIn(join(plan.folder, HISTORY))?.job === plan.digest)
  );
}

/** It takes replicate 1's own values. A replicate whose own would have given another history is refused as it starts. */
export async function simulateHistory(plan: Plan, options: RepeatOptions): Promise<void> {
  if (!lacksHistory(plan)) return;
  await exclusively(plan.folder, HISTORY, options, async () => {
    if (!lacksHistory(plan)) return;
    options.onProgress?.(`Simulating the shared history, through ${plan.sharedThrough}`);
    const task = taskOf(plan, 1, options, {
      out: join(plan.folder, HISTORY),
      set: withoutFirstsPopulations(plan),
      stopAfter: plan.sharedThrough,
    });
    const runner = new Runner(options);
    const failure = await runner.run(task).finally(() => runner.close());
    if (options.signal?.aborted) throw new RepeatInterrupted();
    if (failure?.exitCode === EXIT.badInput) throw new InputError(failure.message);
    if (failure) throw Object.assign(new Error(), { stack: `the shared history failed: ${failure.message}` });
  });
}

function parallelRuns({ job, folder }: Plan): number {
  const stated = job.parameters.no_of_parallel_repeated_simulations;
  if (stated !== "auto") return stated;
  const megabytes = readJson<{ peak_memory_mb?: number }>(join(folder, HISTORY, RECORD))?.peak_memory_mb ?? 0;
  const free = Math.min(freemem(), process.constrainedMemory() || Number.POSITIVE_INFINITY) / (1 << 20);
  return Math.max(1, Math.min(availableParallelism(), Math.floor(free / (GROWTH * megabytes))));
}

const VARIED_PAST =
  "If what varies between the replicates is meant to bear on the shared years, give --own-history and a new folder.";

/** Gives those that failed. */
export async function simulateReplicates(
  plan: Plan,
  replicates: readonly number[],
  options: RepeatOptions,
): Promise<FailedReplicate[]> {
  const waiting = [...replicates];
  const failed: FailedReplicate[] = [];
  const slots = Math.min(waiting.length, parallelRuns(plan));
  const hasFirstsOwn = laterPopulations(plan.job, options.onWarning) !== undefined;
  const threads: Record<string, number> =
    slots > 1 && plan.job.parameters.no_of_threads === "auto" ? { no_of_threads: 0 } : {};
  let ended = 0;

  async function attempt(replicate: number, runner: Runner): Promise<Failure | undefined> {
    const name = replicateName(replicate);
    const out = join(plan.folder, name);
    // The checkpoint lacks the populations that only the first writes, so that one simulates the shared years again.
    const run =
      replicate === 1 && hasFirstsOwn
        ? { out, set: threads }
        : { out, set: { ...threads, ...withoutFirstsPopulations(plan) }, branchFrom: checkpointOf(plan) };
    const work = (): Promise<Failure | undefined> | undefined =>
      finished(plan, replicate) ? undefined : runner.run(taskOf(plan, replicate, options, run));
    const failure = await exclusively(plan.folder, name, options, work).catch(describeFailure);
    const isVaried = failure?.message.includes("differs from the checkpoint's") && plan.variation(replicate).length > 0;
    return failure && isVaried ? { ...failure, message: `${failure.message}\n${VARIED_PAST}` } : failure;
  }

  async function keepWorking(): Promise<void> {
    const runner = new Runner(options);
    try {
      for (let replicate = waiting.shift(); replicate && !options.signal?.aborted; replicate = waiting.shift()) {
        const failure = await attempt(replicate, runner);
        if (failure) failed.push({ replicate, ...failure });
        const how = !failure ? "is done" : failure.exitCode === EXIT.interrupted ? "has stopped" : "has failed";
        options.onProgress?.(`Replicate ${replicate} ${how} (${++ended} of ${replicates.length})`);
      }
    } finally {
      await runner.close();
    }
  }

  await Promise.all(Array.from({ length: slots }, keepWorking));
  if (options.signal?.aborted) throw new RepeatInterrupted();
  return failed.sort((one, other) => one.replicate - other.replicate);
}
