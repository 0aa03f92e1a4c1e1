import { regionInputsOf } from "../../model/regions/inputs.js";
import type { ExtensionSource } from "../../output/extensions/extension.js";
import { buildModel, modelSource } from "../../output/regions/regional-model.js";
import type { TabulatedInputs } from "../../output/tabulated-model.js";
import type { RegionalInputs } from "../../projection/regions/prepare.js";
import type { JobModel } from "../job-model.js";

/** Runs BEFREG through the job's years, and builds the model whose persons are aligned to it. */
export async function regionalJobModel(
  inputs: TabulatedInputs,
  sources: readonly ExtensionSource[],
  regional: RegionalInputs,
): Promise<JobModel> {
  const input = { inputs, sources, regional: regionInputsOf(regional, inputs.projection) };
  const model = await buildModel(input);
  return { model, source: modelSource(input), layouts: model.layouts };
}
