import { existsSync } from "node:fs";
import { DEFAULT_SCENARIO } from "../job/bundled.js";
import type { RunOptions, RunResult } from "../job/run.js";
import { openProgress } from "./progress.js";
import { summary } from "./summary.js";

export interface JobFlags extends Pick<RunOptions, "resume" | "branchFrom" | "stopAfter"> {
  readonly set?: readonly string[];
  readonly out?: string;
}

/** The body of `run` and `project`: progress and warnings on standard error, then a summary on standard output. */
export async function jobCommand(
  execute: (options: RunOptions) => Promise<RunResult>,
  verb: string,
  job: string | undefined,
  flags: JobFlags,
): Promise<void> {
  const { onYear, onWarning, close } = await openProgress(process.stderr);
  if (job === undefined && existsSync("parameters.con")) {
    onWarning(`no job is named, so "${DEFAULT_SCENARIO}" is used. For the job in the current folder, give "." as JOB.`);
  }
  const result = await execute({ ...flags, job, onYear, onWarning }).finally(close);
  process.stdout.write(summary(verb, result));
}
