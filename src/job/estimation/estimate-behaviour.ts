import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Estimates } from "../../estimate/behaviour/estimation.js";
import { readBehaviourFiles } from "../inputs/behaviour-files.js";
import { loadJob, pairsOf } from "../load-job.js";
import type { RunOptions } from "../run.js";
import { checkFolder, writeFolder } from "./folder.js";
import { fittedIn, formatEstimate, formatReport } from "./format.js";
import { originOf } from "./origin.js";
import { estimateByReplay } from "./replay.js";

export type { Figure, FileEstimate } from "../../estimate/behaviour/estimator.js";

/** Each option but the first five stands for a parameter of estimate.con. */
export interface BehaviourOptions extends Pick<RunOptions, "job" | "set" | "onYear" | "onWarning"> {
  /** A new or empty folder. */
  readonly out?: string;
  /** A register's folder or a model population's file; the job's own register unless given. */
  readonly from?: string;
  /** Themes such as `couples`, or files such as `labour/work`. */
  readonly models?: readonly string[];
  readonly startYear?: number | string;
  readonly endYear?: number | string;
  readonly ageEffects?: boolean;
  readonly leastEvents?: number | string;
}

export interface BehaviourEstimates extends Estimates {
  /** What `behaviour_parameters` can now be set to. */
  readonly folder: string;
  /** The file in it that lists every figure that was kept, and why. */
  readonly report: string;
}

const DEFAULT_FOLDER = "estimated-behaviour";
const REPORT = "estimation.txt";

function changesOf({
  set = [],
  from,
  models,
  startYear,
  endYear,
  ageEffects,
  leastEvents,
}: BehaviourOptions): string[] {
  const own = {
    estimate_data: from,
    estimate_models: models?.join(),
    estimate_start_year: startYear,
    estimate_end_year: endYear,
    estimate_age_effects: ageEffects === undefined ? undefined : Number(ageEffects),
    estimate_least_events: leastEvents,
  };
  const given = Object.entries(own).flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`));
  return [...pairsOf(set), ...given];
}

/** Estimates a job's behavioural models, and writes a whole folder of parameter files, as `mosart estimate behaviour` does. */
export async function estimateBehaviour(options: BehaviourOptions = {}): Promise<BehaviourEstimates> {
  const warn = (message: string): void => options.onWarning?.(message);
  const job = loadJob(options.job, changesOf(options));
  const out = options.out ?? (job.bundled ? DEFAULT_FOLDER : join(job.folder, DEFAULT_FOLDER));
  checkFolder(out);
  const folder = resolve(out);
  const behaviour = readBehaviourFiles(job.parameters);
  const contents = new Map<string, string | Uint8Array>(
    Object.entries(behaviour.tables).map(([path, { file }]) => [path, readFileSync(file)]),
  );
  const { inputs, warnings, ...estimates } = await estimateByReplay(job, behaviour, folder, options);
  warnings.forEach(warn);
  const origin = originOf(job, inputs);
  const fitted = estimates.files.filter((estimate) => fittedIn(estimate) > 0);
  if (fitted.length === 0) warn(`the data identify none of the chosen models. ${REPORT} says why.`);
  for (const each of fitted) contents.set(each.path, formatEstimate(each, behaviour.tables[each.path], origin));
  contents.set(REPORT, formatReport(estimates, origin));
  writeFolder(folder, contents);
  return { ...estimates, folder, report: join(folder, REPORT) };
}
