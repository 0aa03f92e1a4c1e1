import type { Step } from "../../engine/index.js";
import { ParameterFiles } from "../../model/coefficients/parameter-files.js";
import { incomeSystems } from "../../model/incomes/theme.js";
import type { ModelInputs } from "../../model/inputs.js";
import type { TableLayout } from "../result-table.js";
import { DISTRIBUTION_TABLE, distributionTable } from "./distribution.js";
import { ESTATE_TABLE, estateTable } from "./estates.js";
import { MEANS_TABLE, meansTable } from "./means.js";
import { TAX_TABLE, taxTable } from "./taxes.js";

export const INCOME_TABLES: Readonly<Record<string, TableLayout>> = {
  taxes: TAX_TABLE,
  incomes: MEANS_TABLE,
  income_distribution: DISTRIBUTION_TABLE,
  estates: ESTATE_TABLE,
};

/** None where no pensions are computed. */
export function incomeTables(inputs: ModelInputs): Step[] {
  const systems = incomeSystems(inputs, new ParameterFiles(inputs.behaviour));
  if (systems.length === 0) return [];
  return [taxTable, meansTable, distributionTable, estateTable].map((table) => table(systems, inputs.sampleSize));
}
