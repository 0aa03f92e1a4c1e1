import type { ModelSource } from "../../engine/index.js";
import type { Arrange } from "../../model/model.js";
import { regionAttributes } from "../../model/regions/attributes.js";
import type { RegionInputs } from "../../model/regions/inputs.js";
import { regions } from "../../model/regions/theme.js";
import type { ExtendedInputs, ExtendedModel } from "../extensions/extended-model.js";
import { SIMULATED_TABLES } from "../table-steps.js";
import { buildModel as buildTabulated } from "../tabulated-model.js";
import { SIMULATED_REGIONAL_TABLES } from "./layouts.js";
import { regionalTables } from "./simulated-tables.js";

export interface RegionalModelInputs extends ExtendedInputs {
  readonly regional: RegionInputs;
}

/** The job's model with regions of residence. Every thread calls this. */
export async function buildModel({ inputs, sources, regional }: RegionalModelInputs): Promise<ExtendedModel> {
  const attributes = regionAttributes(regional.regions.map(({ code }) => code));
  const theme = regions(regional, attributes, inputs.settings);
  const checks = [...(theme.checks ?? []), regionalTables(regional.regions, attributes, inputs.sampleSize)];
  const arrange: Arrange = (themes) => {
    const last = themes.findLastIndex(({ name }) => name === "demography" || name === "households");
    return themes.toSpliced(last + 1, 0, { ...theme, checks });
  };
  const model =
    sources.length === 0
      ? { ...buildTabulated(inputs, arrange), layouts: SIMULATED_TABLES }
      : await (await import("../extensions/extended-model.js")).buildModel({ inputs, sources }, arrange);
  return { ...model, layouts: { ...model.layouts, ...SIMULATED_REGIONAL_TABLES } };
}

export function modelSource(input: RegionalModelInputs): ModelSource {
  return { module: new URL("./regional-model.js", import.meta.url).href, input };
}
