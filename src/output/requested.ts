/** What a job's control files ask to have written, beyond the tables that every run has. */

import type { Attribute, Step, TableRow } from "../engine/index.js";
import type { ModelInputs } from "../model/inputs.js";
import type { PensionSystem } from "../model/pensions/systems.js";
import { type PlannedPopulation, planPopulation } from "./population/plan.js";
import type { PopulationSpec } from "./population/spec.js";
import type { ResultTable } from "./result-table.js";
import { planTables } from "./tables/plan.js";
import type { TableSettings, TableSpec } from "./tables/spec.js";
import { catalogueOf } from "./variables/catalogue.js";
import { Compiler } from "./variables/compiler.js";
import type { Named } from "./variables/variable.js";

export interface OutputRequest extends Pick<TableSettings, "interestRates" | "leastPersons" | "missingCode"> {
  readonly tables: readonly TableSpec[];
  readonly populations: readonly PopulationSpec[];
  readonly presentValueYear: number;
  readonly markedYear: number;
}

export interface RequestedOutput {
  readonly catalogue: ReadonlyMap<string, Named>;
  /** Those that keep earlier values. */
  readonly attributes: readonly Attribute[];
  readonly steps: readonly Step[];
  readonly populations: readonly PlannedPopulation[];
  readonly warnings: readonly string[];
  /** Whether anything is discounted, and so depends on the interest rates and on years to come. */
  readonly looksAhead: boolean;
  tablesFrom(recorded: ReadonlyMap<string, readonly TableRow[]>, lastYear: number): Record<string, ResultTable>;
}

/** Checks the request against the model's attributes, and gives what must be added to the model for it. */
export function requestedOutput(
  request: OutputRequest,
  attributes: readonly Attribute[],
  systems: readonly PensionSystem[],
  inputs: ModelInputs,
): RequestedOutput {
  const { baseYear, sampleSize, projection } = inputs;
  const catalogue = catalogueOf(attributes, systems, inputs);
  const compiler = new Compiler({ ...request, catalogue, systems, baseYear });
  const settings = { ...request, baseYear, lastYear: baseYear + projection.length, sampleSize };
  const { tables, warnings } = planTables(request.tables, compiler, settings);
  const populations = request.populations.map((spec) => planPopulation(spec, compiler, request.interestRates[0]));
  return {
    catalogue,
    attributes: compiler.memory.attributes,
    steps: [...compiler.memory.steps(), ...tables.map((table) => table.step())],
    populations,
    warnings,
    looksAhead: compiler.hasUsedRate,
    tablesFrom: (recorded, lastYear) =>
      Object.fromEntries(tables.map(({ name, finish }) => [name, finish(recorded.get(name) ?? [], lastYear)])),
  };
}
