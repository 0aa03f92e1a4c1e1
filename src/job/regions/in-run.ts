/** What a command asks of regions. A job that has none loads none of the code for them. */

import { InputError } from "../../io/input-error.js";
import type { ProjectionInputs } from "../../projection/prepare.js";
import type { RegionalInputs } from "../../projection/regions/prepare.js";
import type { Job } from "../load-job.js";
import { projectionInputsOf } from "../model-inputs.js";
import { BUNDLED_DIVISION } from "../parameters/regions.js";

export interface Demography {
  /** Its files, warnings and provenance include the regional ones. */
  readonly demographic: ProjectionInputs;
  readonly regional?: RegionalInputs;
}

/** The inputs of BEFINN, and those of BEFREG if the job has regions. `registered` are a register's own. */
export async function demographyOf(job: Job, registered?: ProjectionInputs): Promise<Demography> {
  const { parameters, places } = job;
  if (parameters.municipal_counts !== undefined)
    return (await import("./open-regions.js")).openRegions(job, parameters.municipal_counts, registered);
  const stray = (["regional_division", "regional_births", "regional_deaths", "moving_matrix"] as const).find(
    (name) => ![undefined, BUNDLED_DIVISION].includes(parameters[name]),
  );
  // `--set municipal_counts=none` turns a job's regions off for one run.
  const isTurnedOff = places.municipal_counts !== undefined && places.municipal_counts.line === undefined;
  if (stray && !isTurnedOff) {
    const message = `${stray} is set, but municipal_counts is not. Name the counts too, or remove this setting.`;
    throw new InputError(message, places[stray]);
  }
  return { demographic: registered ?? projectionInputsOf(job) };
}
