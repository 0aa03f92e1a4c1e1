import { InputError } from "../../io/input-error.js";
import type { Job } from "../load-job.js";
import { exclusively, MERGED } from "./folder.js";
import { type Merged, mergeReplicates } from "./merge/merge-replicates.js";
import type { RepeatOptions } from "./options.js";
import { openPlan, type Plan } from "./plan.js";
import { type FailedReplicate, finished, simulateHistory, simulateReplicates } from "./replicates.js";
import { formatRanges, numbersThrough, shardTest } from "./shards.js";

export interface RepeatResult {
  readonly job: Job;
  readonly folder: string;
  /** How many replicates the job has. */
  readonly count: number;
  /** The last year that was simulated only once, if any was. */
  readonly sharedThrough: number | undefined;
  /** Those that this call finished, and those of its share that it found finished. */
  readonly simulated: readonly number[];
  readonly kept: readonly number[];
  readonly failed: readonly FailedReplicate[];
  /** Left out by a shard, and where a replicate has failed. */
  readonly merged?: Merged;
}

function checkParts({ shard, historyOnly, merge, allowMissing }: RepeatOptions): void {
  const given = Object.entries({ "--shard": shard !== undefined, "--history-only": historyOnly, "--merge": merge });
  const [one, other] = given.flatMap(([flag, isGiven]) => (isGiven ? flag : []));
  if (other) throw new InputError(`${one} and ${other} are different parts of the work. Give a command for each.`);
  if (allowMissing && one && !merge) throw new InputError(`--allow-missing is for merging, which ${one} does not do.`);
}

/** A warning about the job comes from every replicate, and is passed on once. */
function warningOnce({ onWarning }: Pick<RepeatOptions, "onWarning">): (message: string) => void {
  const said = new Set<string>();
  return (message) => {
    if (!said.has(message)) onWarning?.(message);
    said.add(message);
  };
}

function merging(plan: Plan, options: RepeatOptions): Promise<Merged> {
  return exclusively(plan.folder, MERGED, options, () => {
    const all = numbersThrough(plan.count).map((replicate) => ({ replicate, outcome: finished(plan, replicate) }));
    const missing = all.flatMap(({ replicate, outcome }) => (outcome ? [] : replicate));
    if (missing.length > (options.allowMissing ? plan.count - 1 : 0)) {
      const otherwise = missing.length < plan.count ? ", or add --allow-missing to merge the others" : "";
      throw new InputError(
        `${missing.length} of ${plan.count} replicates are missing or have failed: ${formatRanges(missing)}. ` +
          `Give the command without --merge to simulate them${otherwise}.`,
        { file: plan.folder },
      );
    }
    options.onProgress?.(`Merging ${plan.count - missing.length} replicates`);
    return mergeReplicates(
      plan,
      all.flatMap(({ replicate, outcome }) => (outcome ? { replicate, outcome } : [])),
      missing,
    );
  });
}

/**
 * Simulates a job's replicates and merges their tables, as `mosart repeat` does. Only those that are missing or have
 * failed are simulated. One that fails now is listed in the result, and stops no other.
 */
export async function repeatJob(given: RepeatOptions = {}): Promise<RepeatResult> {
  const options = { ...given, onWarning: warningOnce(given) };
  checkParts(options);
  const isOwn = shardTest(options.shard);
  const plan = await openPlan(options);
  const { job, folder, count, sharedThrough } = plan;
  const own = options.historyOnly || options.merge ? [] : numbersThrough(count).filter(isOwn);
  const kept = new Set(own.filter((replicate) => finished(plan, replicate)));
  const waiting = own.filter((replicate) => !kept.has(replicate));
  if (waiting.length > 0 || options.historyOnly) await simulateHistory(plan, options);
  const failed = await simulateReplicates(plan, waiting, options);
  const simulated = waiting.filter((replicate) => !failed.some((each) => each.replicate === replicate));
  const isWhole = options.shard === undefined && !options.historyOnly;
  const hasEnough = failed.length === 0 || (options.allowMissing && failed.length < count);
  const merged = isWhole && hasEnough ? await merging(plan, options) : undefined;
  return { job, folder, count, sharedThrough, simulated, kept: [...kept], failed, merged };
}
