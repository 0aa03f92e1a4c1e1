import { InputError } from "../../io/input-error.js";
import type { BehaviourTables } from "../../model/coefficients/parameter-files.js";
import type { ProjectionInputs } from "../../projection/prepare.js";
import { entryAt } from "../file-errors.js";
import type { Job } from "../load-job.js";

/** What is estimated from, as a register. */
export interface Data {
  readonly folder: string;
  /** The file that the register was made from, if it was. */
  readonly source?: ProjectionInputs["inputs"][number];
  /** What to throw in place of an error from reading the register. */
  explain(error: unknown): unknown;
  close(): void;
}

export async function dataOf(job: Job, tables: BehaviourTables, warnings: string[]): Promise<Data> {
  const path = job.parameters.estimate_data ?? job.parameters.population;
  if (path === undefined) {
    throw new InputError(
      "there are no data to estimate from. Name a register or a model population with --from, or set estimate_data " +
        "or population in the job.",
      job.places.include_estimation,
    );
  }
  if (entryAt(path)?.isDirectory()) return { folder: path, explain: (error) => error, close: () => {} };
  return (await import("./population/as-register.js")).asRegister(job, tables, path, warnings);
}
