import { join } from "node:path";
import { EXIT } from "../job/exit.js";
import { SLURM } from "../job/repeat/folder.js";
import { type RepeatResult, repeatJob } from "../job/repeat/repeat.js";
import type { FailedReplicate } from "../job/repeat/replicates.js";
import { formatRanges } from "../job/repeat/shards.js";
import { type Submission, submitToSlurm } from "../job/repeat/slurm.js";
import type { RepeatFlags } from "./repeat.js";
import { openStopper } from "./signals.js";

const say = (message: string): void => void process.stderr.write(`${message}\n`);
const print = (lines: readonly (string | false | undefined)[]): void =>
  void process.stdout.write(`${lines.filter(Boolean).join("\n")}\n`);

function printSubmission({ folder, waiting, jobs }: Submission): void {
  print([
    jobs.history && `Submitted job ${jobs.history}: the shared history`,
    jobs.replicates && `Submitted job ${jobs.replicates}: replicates ${formatRanges(waiting)}`,
    `Submitted job ${jobs.merge}: the merge`,
    `Logs: ${join(folder, SLURM)}`,
  ]);
}

function printResult({ job, folder, count, sharedThrough, simulated, kept, failed, merged }: RepeatResult): void {
  const shared = sharedThrough === undefined ? "" : `, alike through ${sharedThrough}`;
  print([
    `${job.name}: ${count} ${count === 1 ? "replicate" : "replicates"}${shared}`,
    kept.length > 0 && `  Done before  ${formatRanges(kept)}`,
    simulated.length > 0 && `  Simulated    ${formatRanges(simulated)}`,
    failed.length > 0 && `  Failed       ${formatRanges(failed.map(({ replicate }) => replicate))}`,
    merged && merged.missing.length > 0 && `  Left out     ${formatRanges(merged.missing)}`,
    merged ? `Results: ${merged.folder}` : `Replicates: ${folder}`,
  ]);
}

/** A fault in the job fails every replicate with one message, which is shown once. */
function reportFailures(failed: readonly FailedReplicate[]): void {
  for (const message of new Set(failed.map((each) => each.message))) {
    const alike = failed.flatMap((each) => (each.message === message ? each.replicate : []));
    say(`${alike.length > 1 ? "Replicates" : "Replicate"} ${formatRanges(alike)} failed: ${message}`);
  }
  say("The same command simulates only what is missing.");
  process.exitCode = failed.every(({ exitCode }) => exitCode === EXIT.badInput) ? EXIT.badInput : EXIT.fault;
}

export async function repeatCommand(flags: RepeatFlags): Promise<void> {
  const options = { ...flags, onProgress: say, onWarning: (message: string) => say(`Warning: ${message}`) };
  if (flags.slurm) return printSubmission(await submitToSlurm(options));
  const stopper = openStopper(say);
  // A merge has nothing to save.
  if (!flags.merge) stopper.listen();
  try {
    const result = await repeatJob({ ...options, signal: stopper.signal });
    stopper.close();
    printResult(result);
    if (result.failed.length > 0) reportFailures(result.failed);
  } catch (error) {
    stopper.close(error);
    throw error;
  }
}
