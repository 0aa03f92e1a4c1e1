import { describePlace, InputError } from "../../io/input-error.js";
import type { OutputRequest } from "../../output/requested.js";
import type { TableSpec } from "../../output/tables/spec.js";
import { interestRatesOf } from "../parameters/pension-results.js";
import type { Parameters } from "../parameters.js";
import { middleNameOf, readOutputFiles } from "./output-files.js";
import { type PopulationFile, populationNumberOf, readPopulationFile } from "./population-file.js";

/** The tables and model populations that a job's control files lay out. */
export interface JobOutput {
  readonly tables: readonly TableSpec[];
  readonly populations: readonly PopulationFile[];
  readonly warnings: readonly string[];
}

/** The parameters that switch all of it off. */
export const NO_OUTPUT = { output_tables: 0, no_of_model_population_files: 0 } as const;

/** Whether a control file has a layout of its own, which `readJobOutput` knows. */
export const isOutputFile = (file: string): boolean => (middleNameOf(file) ?? populationNumberOf(file)) !== undefined;

export function readJobOutput(
  files: readonly string[],
  textOf: (file: string) => string,
): JobOutput & Pick<ReturnType<typeof readOutputFiles>, "settings"> {
  const numbered = new Map<number, string>();
  for (const file of files) {
    const number = populationNumberOf(file);
    if (number === undefined) continue;
    const earlier = numbered.get(number);
    if (earlier)
      throw new InputError(`${describePlace({ file: earlier })} is population ${number} too. Rename one.`, { file });
    numbered.set(number, file);
  }
  const populations = [...numbered].map(([number, file]) => readPopulationFile(textOf(file), file, number));
  return { ...readOutputFiles(files, textOf), populations };
}

/** What is left of a job's output when its main switches have had their say. */
export function outputRequestOf({ tables, populations }: JobOutput, parameters: Parameters): OutputRequest {
  const { base_year, base_year_marker, no_of_model_population_files: most } = parameters;
  return {
    tables: tables.filter(({ type }) => parameters.output_tables && parameters[`${type}s`]),
    populations: populations
      .filter(({ number, when }) => when > 0 && (most === "auto" || number <= most))
      .map(({ specFor }) => specFor(base_year)),
    interestRates: interestRatesOf(parameters),
    presentValueYear: parameters.present_value_year,
    markedYear: base_year_marker === "auto" ? base_year : base_year_marker,
    leastPersons: parameters.format_min_no_of_observations,
    missingCode: parameters.format_missing_code,
  };
}
