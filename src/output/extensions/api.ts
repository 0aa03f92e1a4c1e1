import * as engine from "../../engine/index.js";
import { type Covariate, covariateOf, defineCovariate } from "../../model/coefficients/covariate.js";
import { ParameterFiles } from "../../model/coefficients/parameter-files.js";
import type { Covariates } from "../../model/coefficients/predictor.js";
import type { ModelInputs } from "../../model/inputs.js";
import { entrants } from "../../model/population/attributes.js";
import { type CountSpec, countTable, type YearlyTable } from "../count-table.js";
import type { ExtensionSource } from "./extension.js";
import { byName, COVARIATES, codeOf, type KnownAttributes } from "./vocabulary.js";

const HELPERS = { ...engine, codeOf, covariateOf, defineCovariate, entrants };

/** All that a module is written with. It is handed over as an argument, since a job has no packages to import from. */
export interface ExtensionApi extends Readonly<typeof HELPERS>, Pick<ModelInputs, "baseYear" | "sampleSize"> {
  /** Those of this job's model and of the extensions before this one, by name. */
  readonly attributes: KnownAttributes;
  /** By the names that coefficient files use. */
  readonly covariates: Readonly<Record<string, Covariate>>;
  /** The CSV files in the module's own folder. */
  readonly files: ParameterFiles;
  countTable<const List extends Covariates>(spec: CountSpec<List>): YearlyTable;
}

export function apiFor(
  source: ExtensionSource,
  attributes: readonly engine.Attribute[],
  { baseYear, sampleSize }: ModelInputs,
): ExtensionApi {
  const covariates = COVARIATES.filter(({ reads }) => reads.every((attribute) => attributes.includes(attribute)));
  return {
    ...HELPERS,
    baseYear,
    sampleSize,
    attributes: byName("attribute", attributes) as KnownAttributes,
    covariates: byName("covariate", covariates),
    files: new ParameterFiles(source.tables, source.folder),
    countTable: (spec) => countTable(spec, sampleSize),
  };
}
