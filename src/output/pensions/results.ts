import type { Attribute, Step } from "../../engine/index.js";
import { ParameterFiles } from "../../model/coefficients/parameter-files.js";
import type { ModelInputs } from "../../model/inputs.js";
import type { PensionSystem } from "../../model/pensions/systems.js";
import type { TableLayout } from "../result-table.js";
import { FINANCING_TABLES, financingTables } from "./financing.js";
import { lifetimeAttributes, lifetimeEarnings, lifetimeSums } from "./lifetime-sums.js";
import { LIFETIME_TABLES, lifetimeTable } from "./lifetimes.js";
import { REPLACEMENT_TABLES, replacementTable } from "./replacement.js";
import type { ResultSettings } from "./settings.js";
import { WEALTH_TABLES, wealthAttribute, wealthTables } from "./wealth.js";
import { WINNERS_TABLES, winnersTable } from "./winners.js";

export const PENSION_RESULT_TABLES: Readonly<Record<string, TableLayout>> = {
  ...FINANCING_TABLES,
  ...REPLACEMENT_TABLES,
  ...WINNERS_TABLES,
  ...LIFETIME_TABLES,
  ...WEALTH_TABLES,
};

/** The pension results beyond expenditure, with the attributes that only they need. */
export function pensionResults(
  systems: readonly PensionSystem[],
  inputs: ModelInputs,
  settings: ResultSettings | undefined,
): { attributes: Attribute[]; steps: Step[] } {
  const { pensions, sampleSize, behaviour } = inputs;
  if (!pensions || !settings) return { attributes: [], steps: [] };
  const sums = systems.map(lifetimeAttributes);
  const wealth = systems.map(wealthAttribute);
  return {
    attributes: [lifetimeEarnings, ...sums.flatMap(({ pension, tax }) => [pension, tax]), ...wealth],
    steps: [
      lifetimeSums(systems, sums),
      financingTables(systems, inputs, settings, new ParameterFiles(behaviour)),
      replacementTable(systems, sampleSize),
      winnersTable(systems, settings.years, sampleSize),
      lifetimeTable(systems, sums, inputs),
      wealthTables(systems, wealth, { mortality: pensions.mortality, sampleSize }, settings),
    ],
  };
}
