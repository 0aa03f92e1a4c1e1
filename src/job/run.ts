import type { Observer } from "../engine/observer.js";
import type { Execution } from "../engine/settings.js";
import { simulate } from "../engine/simulate.js";
import { checkMemory, threadsFor } from "./capacity.js";
import { identityOf } from "./checkpoints/identity.js";
import { checkpointKeeper, checkStop, type StopOptions } from "./checkpoints/keeper.js";
import { type Origin, type OriginOptions, originOf } from "./checkpoints/origin.js";
import { limitedJob, READ_ONLY } from "./limited.js";
import { type Job, loadJob, type ParameterChanges } from "./load-job.js";
import { watchOutput } from "./output/in-run.js";
import { prepareModel } from "./prepare.js";
import { registerOf, watchRegisters } from "./register/in-run.js";
import type { OpenRegister } from "./register/open-register.js";
import { checkResultsFolder, defaultResultsFolder } from "./results/claim.js";
import { formatAlignments, formatControl } from "./results/logs.js";
import { protectionWarnings } from "./results/protection.js";
import { type RunResult, recordRun } from "./results/record-run.js";
import { simulationFacts } from "./results/report.js";
import { seedWarnings, withSeeds, withSeedsWritten } from "./seeds.js";

export type { RunResult } from "./results/record-run.js";

export interface RunOptions extends OriginOptions, StopOptions {
  /** A job folder or a bundled scenario; `reference` unless given. */
  readonly job?: string;
  readonly set?: ParameterChanges;
  /** The results folder. */
  readonly out?: string;
  /** Called when the inputs are read and the results folder is taken. */
  onStart?(): void;
  /** Called when a year is done, the base year first. */
  onYear?(progress: { year: number; firstYear: number; lastYear: number }): void;
  onWarning?(message: string): void;
}

/** Ways to look into a run and to disturb it. None of them may change a result. */
export interface Audit extends Pick<Execution, "shuffleSeed" | "junk"> {
  readonly observers?: readonly Observer[];
}

/** Simulates a job and writes its results, as `mosart run` does. Bad input is refused before anything is written. */
export async function runJob(options: RunOptions & { readonly audit?: Audit } = {}): Promise<RunResult> {
  const started = new Date();
  const job = loadJob(options.job, options.set);
  const folder = options.out ?? defaultResultsFolder(job);
  checkResultsFolder(folder);
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  const origin = originOf(folder, options, warn);
  let own: OpenRegister | undefined;
  try {
    own = await registerOf(job, folder);
    return await runLoaded(
      { given: limitedJob(own?.job ?? job, own), own, folder, started, origin, warnings },
      options,
    );
  } finally {
    own?.close();
    origin?.checkpoint.close();
  }
}

interface Loaded {
  readonly given: Job;
  readonly own: OpenRegister | undefined;
  readonly folder: string;
  readonly started: Date;
  readonly origin: Origin | undefined;
  readonly warnings: readonly string[];
}

async function runLoaded(
  { given, own, folder, started, origin, warnings }: Loaded,
  options: RunOptions & { readonly audit?: Audit },
): Promise<RunResult> {
  const job = withSeeds(given, origin?.seeds ?? {});
  const {
    inputs,
    yearlyInputs,
    modelInputs,
    model,
    source,
    layouts,
    draws,
    logs: modelLogs,
  } = await prepareModel(job, own, folder);
  const threads = threadsFor(job.parameters, modelInputs);
  const estimatedMegabytes = checkMemory(job, modelInputs, model, threads);
  const identity = identityOf({ job, inputs: inputs.inputs, yearlyInputs, modelInputs, model });
  inputs.warnings.push(...warnings, ...protectionWarnings(job.parameters), ...(origin?.check(identity) ?? []));
  inputs.warnings.push(...seedWarnings(job.parameters, options.stopAfter ?? job.parameters.sim_end));
  checkStop(options, job.parameters, origin);
  const recorded = withSeedsWritten(given, job, (message) => inputs.warnings.push(message));
  for (const warning of inputs.warnings) options.onWarning?.(warning);

  const { base_year: firstYear, sim_end, recycle_objects } = job.parameters;
  const lastYear = options.stopAfter ?? sim_end;
  const { observers = [], ...disturbances } = options.audit ?? {};
  const undertaking = { command: "run", job: recorded, inputs, folder, started, origin, estimatedMegabytes } as const;
  return recordRun(undertaking, async (results, journal) => {
    if (job.parameters.limited_simulation === READ_ONLY)
      return { tables: {}, logs: modelLogs, personYears: 0, threads };
    const warn = (message: string): void => {
      options.onWarning?.(message);
      journal.warn(message);
    };
    options.onStart?.();
    const watch = await watchRegisters(job, own, model.themes, results);
    const output = await watchOutput(job, { model, layouts }, results, own?.ids);
    const { tables, alignments, costs, personYears, parallelSeconds } = await simulate({
      model: source,
      baseYear: firstYear,
      lastYear,
      draws,
      from: origin?.checkpoint,
      betweenSteps: checkpointKeeper(job.parameters, identity, results, { ...options, origin, warn }),
      execution: { threads, recycle: recycle_objects === 1, ...disturbances },
      observers: [
        ...observers,
        ...watch.observers,
        ...output.observers,
        journal,
        { afterYear: (year) => options.onYear?.({ year, firstYear, lastYear }) },
      ],
    }).catch(watch.rethrow);
    const adjustLogs = [...alignments].map(([name, records]) => [`sim.adjust.${name}`, formatAlignments(records)]);
    const logs = { "sim.control": formatControl(costs), ...Object.fromEntries(adjustLogs), ...modelLogs };
    const stoppedAfter = lastYear < sim_end ? lastYear : undefined;
    return {
      tables: await output.finish(tables, lastYear),
      logs,
      personYears,
      threads,
      parallelSeconds,
      stoppedAfter,
      tidy: output.tidy,
      simulation: simulationFacts(alignments, modelInputs, own?.demographic.restart.year),
    };
  });
}
