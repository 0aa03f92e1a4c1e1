import { type Job, loadJob, type ParameterChanges, parseChanges } from "./load-job.js";
import { NO_OUTPUT } from "./output/request.js";
import { isChangeFile } from "./pensions/changes.js";
import { prepareModel } from "./prepare.js";
import { IdLabels } from "./register/id-labels.js";
import { registerOf } from "./register/in-run.js";
import { recordIn } from "./results/record.js";

export interface InspectOptions {
  /** A job folder, a bundled scenario, or the results of a run, whose parameters are then used. */
  readonly job?: string;
  readonly set?: ParameterChanges;
}

type Inspected = Awaited<ReturnType<typeof prepareModel>> & {
  readonly job: Job;
  readonly labels: IdLabels;
  /** Where a run's results were named: the files that are no longer as that run read them. */
  readonly changedFiles: readonly string[];
};

type Hashed = Job["controlFiles"];

interface Recorded {
  readonly job?: Pick<Job, "name" | "folder" | "bundled">;
  readonly parameters?: Readonly<Record<string, string | number | null>>;
  readonly control_files?: Hashed;
  readonly inputs?: Hashed;
}

function jobOf({ job, set = [] }: InspectOptions, { job: named, parameters }: Recorded): Job {
  if (!named || !parameters) return loadJob(job, set);
  const changes = parseChanges(set);
  const given = changes.map(({ name, text }) => `${name}=${text}`);
  const recorded = Object.entries(parameters).flatMap(([name, value]) =>
    changes.some((change) => change.name === name) ? [] : `${name}=${value ?? "none"}`,
  );
  return loadJob(named.bundled ? named.name : named.folder, [...recorded, ...given]);
}

/** Of the control files only the rule changes count, since the recorded parameters replace the rest. */
function changedSince({ control_files, inputs }: Recorded, job: Job, inputsNow: Hashed): string[] {
  if (!control_files || !inputs) return [];
  const edited = inputs.filter((then) => inputsNow.some((now) => now.file === then.file && now.sha256 !== then.sha256));
  const [then, now] = [control_files, job.controlFiles].map((files) => files.find(({ file }) => isChangeFile(file)));
  const rules = then?.sha256 === now?.sha256 ? undefined : (then ?? now);
  return [...edited, ...(rules ? [rules] : [])].map(({ file }) => file);
}

/** Gives `use` a job's model, with none of the job's tables, for a command that writes no results. */
export async function inspect<Result>(
  options: InspectOptions,
  use: (inspected: Inspected) => Result,
): Promise<Awaited<Result>> {
  const recorded: Recorded = (options.job !== undefined && recordIn(options.job)) || {};
  const loaded = jobOf(options, recorded);
  const plain = { ...loaded, parameters: { ...loaded.parameters, ...NO_OUTPUT } };
  const own = await registerOf(plain, undefined);
  try {
    const job = own?.job ?? plain;
    const prepared = await prepareModel(job, own, undefined);
    const changedFiles = changedSince(recorded, job, prepared.inputs.inputs);
    return await use({ ...prepared, job, labels: new IdLabels(own?.ids), changedFiles });
  } finally {
    own?.close();
  }
}
