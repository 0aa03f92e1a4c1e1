/** Hands the work to Slurm: the shared history, then a job array of shards, then the merge. */

import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../io/input-error.js";
import { PACKAGE_FOLDER } from "../bundled.js";
import { type ParameterChanges, parseChanges } from "../load-job.js";
import { exclusively, SLURM, writing } from "./folder.js";
import type { RepeatedJob, RepeatOptions } from "./options.js";
import { openPlan } from "./plan.js";
import { finished, lacksHistory } from "./replicates.js";
import { formatRanges, numbersThrough, shardOf } from "./shards.js";

/** Slurm's default MaxArraySize allows no higher index. */
const MOST_TASKS = 1000;

export interface SlurmOptions extends RepeatedJob, Pick<RepeatOptions, "parallel" | "allowMissing"> {
  /** The size of the array; one task a replicate, up to 1,000, unless given. */
  readonly slurmTasks?: number;
  /** Options for every call of `sbatch`, such as `--partition=long`. */
  readonly sbatch?: readonly string[];
}

type Stage = "history" | "replicates" | "merge";

export interface Submission {
  readonly folder: string;
  /** The replicates that were not finished. */
  readonly waiting: readonly number[];
  /** Slurm's id of each job. One with nothing to do is not submitted. */
  readonly jobs: Readonly<Partial<Record<Stage, string>>>;
}

/** Between single quotes the shell reads nothing but the closing one. */
const quoted = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

/** Nothing of the user's stands before the first command, where `sbatch` looks for options. */
function scriptOf(options: SlurmOptions, folder: string, stage: string): string {
  const pairs = (flag: string, changes: ParameterChanges = []): string[] =>
    parseChanges(changes).map(({ name, text }) => `${flag}=${name}=${text}`);
  const words = [
    ...[process.execPath, join(PACKAGE_FOLDER, "dist", "bin", "mosart.js"), "repeat", `--out=${folder}`],
    ...pairs("--set", options.set),
    ...pairs("--vary", options.vary),
    ...(options.replicates === undefined ? [] : [`--replicates=${options.replicates}`]),
    ...(options.ownHistory ? ["--own-history"] : []),
  ];
  const job = options.job === undefined ? "" : ` -- ${quoted(options.job)}`;
  return `#!/bin/sh\nset -eu\ncd ${quoted(process.cwd())}\nexec ${words.map(quoted).join(" ")} ${stage}${job}\n`;
}

/** In the name of a log Slurm replaces what follows %, and replaces nothing at all if there is a backslash. */
function logOption(logs: string, stage: Stage): string {
  if (logs.includes("\\")) return `--output=${join(logs, `${stage}.log`).replaceAll("\\", "\\\\")}`;
  return `--output=${join(logs.replaceAll("%", "%%"), stage === "replicates" ? "replicates-%A-%a.log" : `${stage}-%j.log`)}`;
}

function sbatch(options: readonly string[], script: string, earlier: Submission["jobs"]): string {
  const { error, status, stdout, stderr } = spawnSync("sbatch", ["--parsable", ...options, script], {
    encoding: "utf8",
  });
  // On a cluster of several, the id is followed by a semicolon and a name.
  const id = status === 0 ? /^(\d+)(;.*)?$/m.exec(stdout)?.[1] : undefined;
  if (id) return id;
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ENOENT") {
    throw new InputError("sbatch was not found. Use --slurm on a login node, or --shard with another scheduler.");
  }
  const ids = Object.values(earlier);
  const left = ids.length > 0 ? `\nAlready submitted: ${ids.join(", ")}. What they finish is kept.` : "";
  throw new InputError(`sbatch did not take ${script}:\n${(error?.message ?? stderr + stdout).trim()}${left}`);
}

/** Submits what is not finished, as `mosart repeat --slurm` does, and does not wait for it. */
export async function submitToSlurm(options: SlurmOptions = {}): Promise<Submission> {
  const { slurmTasks, sbatch: own = [], parallel, allowMissing } = options;
  if (slurmTasks !== undefined && !(Number.isInteger(slurmTasks) && slurmTasks >= 1))
    throw new InputError("--slurm-tasks must be a whole number above 0.");
  const stray = own.find((option) => !option.startsWith("-"));
  if (stray !== undefined)
    throw new InputError(`"${stray}" is not an option of sbatch. Write each in one word, as in --sbatch=--mem=8G.`);
  const plan = await openPlan(options);
  const { folder, count } = plan;
  const waiting = numbersThrough(count).filter((replicate) => !finished(plan, replicate));
  const tasks = Math.min(count, slurmTasks ?? MOST_TASKS);
  const indices = [...new Set(waiting.map((replicate) => shardOf(replicate, tasks)))].sort((one, other) => one - other);
  const logs = join(folder, SLURM);
  const jobs: Partial<Record<Stage, string>> = {};

  function submit(stage: Stage, part: string, slurm: readonly string[]): void {
    const script = join(logs, `${stage}.sh`);
    writing(script, () => {
      mkdirSync(logs, { recursive: true });
      writeFileSync(script, scriptOf(options, folder, part));
    });
    const defaults = [`--job-name=mosart-${stage}`, logOption(logs, stage), "--open-mode=append"];
    jobs[stage] = sbatch([...defaults, ...own, ...slurm], script, jobs);
  }

  await exclusively(folder, SLURM, {}, () => {
    if (waiting.length > 0) {
      if (lacksHistory(plan)) submit("history", "--history-only", []);
      const afterHistory = jobs.history ? [`--dependency=afterok:${jobs.history}`, "--kill-on-invalid-dep=yes"] : [];
      const part = `--shard "$SLURM_ARRAY_TASK_ID/${tasks}" --parallel "${parallel ?? `\${SLURM_CPUS_PER_TASK:-1}`}"`;
      submit("replicates", part, [`--array=${formatRanges(indices)}`, ...afterHistory]);
    }
    // It runs however the tasks end, so that it never stays in the queue, and its log says which are missing.
    const afterArray = jobs.replicates ? [`--dependency=afterany:${jobs.replicates}`] : [];
    submit("merge", allowMissing ? "--merge --allow-missing" : "--merge", afterArray);
  });
  return { folder, waiting, jobs };
}
