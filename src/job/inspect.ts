import { type Job, loadJob, type ParameterChanges, parseChanges } from "./load-job.js";
import { NO_OUTPUT } from "./output/request.js";
import { prepareModel } from "./prepare.js";
import { IdLabels } from "./register/id-labels.js";
import { registerOf } from "./register/in-run.js";
import { recordIn } from "./results/record.js";

export interface InspectOptions {
  /** A job folder, a bundled scenario, or the results of a run, whose parameters are then used. */
  readonly job?: string;
  readonly set?: ParameterChanges;
}

export type Inspected = Awaited<ReturnType<typeof prepareModel>> & { readonly job: Job; readonly labels: IdLabels };

interface Recorded {
  readonly job?: Pick<Job, "name" | "folder" | "bundled">;
  readonly parameters?: Readonly<Record<string, string | number | null>>;
}

function jobOf({ job, set = [] }: InspectOptions): Job {
  const { job: named, parameters }: Recorded = (job !== undefined && recordIn(job)) || {};
  if (!named || !parameters) return loadJob(job, set);
  const changes = parseChanges(set);
  const given = changes.map(({ name, text }) => `${name}=${text}`);
  const recorded = Object.entries(parameters).flatMap(([name, value]) =>
    changes.some((change) => change.name === name) ? [] : `${name}=${value ?? "none"}`,
  );
  return loadJob(named.bundled ? named.name : named.folder, [...recorded, ...given]);
}

/** Gives `use` a job's model, with none of the job's tables, for a command that writes no results. */
export async function inspect<Result>(
  options: InspectOptions,
  use: (inspected: Inspected) => Result,
): Promise<Awaited<Result>> {
  const loaded = jobOf(options);
  const plain = { ...loaded, parameters: { ...loaded.parameters, ...NO_OUTPUT } };
  const own = await registerOf(plain, undefined);
  try {
    const job = own?.job ?? plain;
    return await use({ ...(await prepareModel(job, own, undefined)), job, labels: new IdLabels(own?.ids) });
  } finally {
    own?.close();
  }
}
