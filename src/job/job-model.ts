import type { ModelSource } from "../engine/index.js";
import type { ExtensionSource } from "../output/extensions/extension.js";
import type { TableLayout } from "../output/result-table.js";
import { SIMULATED_TABLES } from "../output/table-steps.js";
import { buildModel, modelSource, type TabulatedInputs, type TabulatedModel } from "../output/tabulated-model.js";
import type { RegionalInputs } from "../projection/regions/prepare.js";

export interface JobModel {
  /** Built on the main thread, so that what is wrong with it is found before the run. */
  readonly model: TabulatedModel;
  readonly source: ModelSource;
  readonly layouts: Readonly<Record<string, TableLayout>>;
}

/** A job with no extensions or no regions loads none of the code for them, on any thread. */
export async function jobModel(
  inputs: TabulatedInputs,
  sources: readonly ExtensionSource[],
  regional?: RegionalInputs,
): Promise<JobModel> {
  if (regional) return (await import("./regions/job-model.js")).regionalJobModel(inputs, sources, regional);
  if (sources.length === 0)
    return { model: buildModel(inputs), source: modelSource(inputs), layouts: SIMULATED_TABLES };
  const extended = await import("../output/extensions/extended-model.js");
  const model = await extended.buildModel({ inputs, sources });
  return { model, source: extended.modelSource({ inputs, sources }), layouts: model.layouts };
}
