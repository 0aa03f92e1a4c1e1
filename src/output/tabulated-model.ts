import type { ModelSource } from "../engine/index.js";
import { ParameterFiles } from "../model/coefficients/parameter-files.js";
import type { ModelInputs } from "../model/inputs.js";
import { type Arrange, type LifeCourseModel, lifeCourses } from "../model/model.js";
import { pensionSystems } from "../model/pensions/theme.js";
import { educationTables } from "./education-tables.js";
import { familyTables } from "./family-tables.js";
import { householdTable } from "./household-table.js";
import { incomeTables } from "./incomes/tables.js";
import { mortalityTable } from "./mortality-table.js";
import { expenditureTable } from "./pensions/expenditure.js";
import { pensionResults } from "./pensions/results.js";
import type { ResultSettings } from "./pensions/settings.js";
import { type OutputRequest, type RequestedOutput, requestedOutput } from "./requested.js";
import { retirementTables } from "./retirement-tables.js";
import { extraTables, mainTables } from "./table-steps.js";
import { workTables } from "./work/tables.js";

export interface TabulatedInputs extends ModelInputs {
  readonly extraTables: boolean;
  /** Left out where only `pensions` is wanted of the pension tables. */
  readonly pensionResults?: ResultSettings;
  readonly output: OutputRequest;
}

export interface TabulatedModel extends LifeCourseModel {
  readonly output: RequestedOutput;
}

/** The model with the steps that count its tables. Every thread calls this. */
export function buildModel(inputs: TabulatedInputs, arrange?: Arrange): TabulatedModel {
  const model = lifeCourses(inputs, arrange);
  const tables = [mainTables(inputs.sampleSize), ...(inputs.extraTables ? [extraTables(inputs.sampleSize)] : [])];
  if (inputs.settings.life_courses)
    tables.push(familyTables(inputs.sampleSize), mortalityTable(inputs.sampleSize, inputs.baseYear));
  if (inputs.settings.life_courses) tables.push(householdTable(inputs.sampleSize));
  if (inputs.settings.life_courses) tables.push(...educationTables(inputs.sampleSize).map(({ step }) => step));
  if (inputs.settings.life_courses) tables.push(workTables(inputs));
  if (inputs.settings.life_courses) tables.push(...retirementTables(inputs.sampleSize).map(({ step }) => step));
  tables.push(...incomeTables(inputs));
  const systems = pensionSystems(inputs, new ParameterFiles(inputs.behaviour));
  if (systems.length > 0) tables.push(expenditureTable(systems, inputs.sampleSize));
  const { attributes, steps } = pensionResults(systems, inputs, inputs.pensionResults);
  const output = requestedOutput(inputs.output, [...model.attributes, ...attributes], systems, inputs);
  return {
    ...model,
    output,
    attributes: [...model.attributes, ...attributes, ...output.attributes],
    yearEnd: [...model.yearEnd, ...tables, ...steps, ...output.steps],
  };
}

export function modelSource(input: TabulatedInputs): ModelSource {
  return { module: new URL("./tabulated-model.js", import.meta.url).href, input };
}
