import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { OpenProjection } from "../../estimate/migration/iteration.js";
import { InputError } from "../../io/input-error.js";
import type { ProjectionInputs } from "../../projection/prepare.js";
import type { Job } from "../load-job.js";
import { projectionInputsOf } from "../model-inputs.js";
import { writeEstimate } from "./destination.js";

/**
 * A job's projection with other `demographic_parameters`, given as texts. They go through the ordinary loader, so that
 * the immigration model meets the very BEFINN that will run its result.
 */
export function openProjection(
  job: Job,
  texts: Readonly<Record<string, string>>,
  lastObserved: number,
  until: number,
): OpenProjection & Pick<ProjectionInputs, "inputs" | "warnings"> {
  const { parameters, places } = job;
  if (parameters.net_migration !== undefined) {
    const message = "net_migration would replace the gross flows that are estimated. Set it to none.";
    throw new InputError(message, places.net_migration);
  }
  const baseYear = parameters.population_counts === undefined ? lastObserved : parameters.base_year;
  if (baseYear > lastObserved) {
    const cause = `base_year is ${baseYear}, but immigration is forecast from ${lastObserved + 1}`;
    throw new InputError(
      `${cause}. Start from an earlier population, or add the later immigrations.`,
      places.base_year,
    );
  }
  const folder = mkdtempSync(join(tmpdir(), "mosart-estimate-"));
  try {
    writeEstimate({ out: folder }, texts);
    const { start, assumptionsOf, inputs, warnings } = projectionInputsOf({
      ...job,
      parameters: {
        ...parameters,
        base_year: baseYear,
        sim_end: until,
        demographic_parameters: folder,
        projection_alternative: `${parameters.projection_alternative.slice(0, 2)}MM`,
      },
    });
    return { baseYear, start, assumptionsOf, warnings, inputs: inputs.filter(({ file }) => !file.startsWith(folder)) };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
