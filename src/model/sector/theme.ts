import type { ParameterFiles } from "../coefficients/parameter-files.js";
import type { ModelInputs } from "../inputs.js";
import type { Theme } from "../theme.js";
import { sector } from "./attributes.js";
import { changingAges, sectorAbroad, sectorChanges, startingSectors } from "./changes.js";
import { sectorCheck } from "./checks.js";

/** The employer's sector, which decides AFP and occupational pensions. Immigrants arrive as not employed. */
export function sectors(inputs: ModelInputs, files: ParameterFiles): Theme {
  const ages = changingAges(files);
  const abroad = sectorAbroad(ages);
  return {
    name: "sector",
    attributes: [sector],
    observed: [sector],
    start: [startingSectors(inputs, files, ages)],
    draws: [abroad, sectorChanges(inputs, files, ages)],
    upkeep: [abroad],
    checks: [sectorCheck(ages)],
  };
}
