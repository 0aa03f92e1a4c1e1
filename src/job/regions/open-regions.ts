import type { ProjectionInputs } from "../../projection/prepare.js";
import { nationalSums } from "../../projection/regions/input/counts.js";
import { prepareRegions } from "../../projection/regions/prepare.js";
import { readRegionalTables } from "../../projection/regions/read.js";
import type { Job } from "../load-job.js";
import { projectionInputsOf } from "../model-inputs.js";
import { BUNDLED_DIVISION } from "../parameters/regions.js";
import type { Demography } from "./in-run.js";

const BUNDLED = {
  name: "Regional division",
  basis: "published",
  source: "Statistics Norway, Notater 2016/14, appendix A, carried over to the municipalities of 2018 with Oslo as one",
} as const;

/** Reads a job's regional tables. The municipalities' sum is the nation's start, unless the job has another. */
export function openRegions(job: Job, municipal_counts: string, registered?: ProjectionInputs): Demography {
  const { parameters } = job;
  const baseYear = parameters.base_year;
  const tables = readRegionalTables({ ...parameters, municipal_counts }, baseYear);
  const givesStart = !registered && parameters.population_counts === undefined && tables.counts.hasSexes;
  const national =
    registered ?? projectionInputsOf(job, undefined, givesStart ? nationalSums(tables.counts, baseYear) : undefined);
  const settings = {
    baseYear,
    domesticLevel: parameters.projection_alternative.trim()[2],
    mobility: parameters.derived_mobility,
    damping: parameters.municipal_growth_damping,
  };
  const regional = prepareRegions(tables, settings, national);
  const warnings = national.warnings.map((text) =>
    givesStart ? text.replace(/^population_counts/, "The sum of municipal_counts") : text,
  );
  const division = parameters.regional_division === BUNDLED_DIVISION ? [BUNDLED] : [];
  const demographic = {
    ...national,
    inputs: [...national.inputs, ...tables.inputs],
    warnings: [...warnings, ...regional.warnings],
    provenance: [...national.provenance, ...division, ...regional.provenance],
  };
  return { demographic, regional };
}
