import { type CohortContext, type Columns, defineEvent, exp, type Step } from "../../engine/index.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import type { LogitModel } from "../coefficients/predictor.js";
import { alignmentOf, type ModelInputs } from "../inputs.js";
import { retirementYear } from "../retirement/attributes.js";
import { notYetRetired, OF_WORKING_AGE } from "./at-risk.js";
import { working, workShift } from "./attributes.js";
import { WORK_COVARIATES } from "./explanatory.js";
import type { LabourForce } from "./labour-force.js";

export type WorkModel = LogitModel<typeof WORK_COVARIATES>;

export const WORK_STEP = "labour.work";

export const SHIFT_UNITS = 1000;

export function workModelOf(files: ParameterFiles): WorkModel {
  return files.logit("labour/work.csv", WORK_COVARIATES);
}

/** The base year is always aligned, since nobody there has the past that the coefficients build on. */
export function lastAlignedYear(inputs: ModelInputs): number {
  return Math.max(inputs.baseYear, alignmentOf(inputs, "work").lastYear ?? Number.POSITIVE_INFINITY);
}

/** Who earns at least one basic amount in the year, aligned to participation by sex and age. */
export function work(inputs: ModelInputs, model: WorkModel, labourForce: LabourForce): Step {
  const lastYear = lastAlignedYear(inputs);
  const carriedFactor = ({ year, cohort, columns }: CohortContext<Columns<[typeof workShift], []>>): number =>
    year > lastYear ? exp(columns.workShift[cohort.start] / SHIFT_UNITS) : 1;
  return defineEvent({
    name: WORK_STEP,
    cohorts: OF_WORKING_AGE,
    reads: [...model.reads, retirementYear, workShift],
    writes: [working],
    who: notYetRetired,
    probabilities(context, rows, out) {
      model.odds(context, rows, out);
      const factor = carriedFactor(context);
      for (let index = 0; index < out.length; index++) out[index] = (out[index] * factor) / (1 + out[index] * factor);
    },
    alignment: { ...alignmentOf(inputs, "work"), lastYear, target: labourForce.workers },
    apply({ columns }, rows) {
      for (let index = 0; index < rows.length; index++) columns.working[rows[index]] = 1;
    },
  });
}
