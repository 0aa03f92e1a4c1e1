import { type BehaviourFiles, behaviourWarnings, readBehaviourFiles } from "../inputs/behaviour-files.js";
import type { Job } from "../load-job.js";

export interface RunBehaviour extends BehaviourFiles {
  /** The `sim.estimate.*` files, by name. */
  readonly logs: Readonly<Record<string, string>>;
  readonly warnings: readonly string[];
}

/** The coefficients that a run uses. A job that estimates none loads none of the code for it. */
export async function behaviourOf(job: Job, results: string | undefined): Promise<RunBehaviour> {
  const files = readBehaviourFiles(job.parameters);
  if (!job.parameters.include_estimation) return { ...files, logs: {}, warnings: behaviourWarnings(job.parameters) };
  return (await import("./applied.js")).withEstimates(job, files, results);
}
