import { checkSize } from "./capacity.js";
import { drawSettingsOf } from "./draw-settings.js";
import { behaviourOf } from "./estimation/in-run.js";
import { readBaseline } from "./inputs/baseline.js";
import { readExtensionFiles } from "./inputs/extension-files.js";
import { jobModel } from "./job-model.js";
import type { Job } from "./load-job.js";
import { modelInputsOf } from "./model-inputs.js";
import { checkOutput } from "./output/in-run.js";
import { pensionSystemsOf } from "./pensions/systems.js";
import { demographyOf } from "./regions/in-run.js";
import type { OpenRegister } from "./register/open-register.js";

/** Reads every file that a job names. `folder` is that of its results, if any. */
export async function readInputs(job: Job, own: OpenRegister | undefined, folder: string | undefined) {
  const { demographic, regional } = await demographyOf(job, own?.demographic);
  const behaviour = await behaviourOf(job, folder);
  const extensions = readExtensionFiles(job);
  const systems = pensionSystemsOf(job, demographic);
  const baseline = readBaseline(job, folder);
  const inputs = {
    inputs: [...demographic.inputs, ...behaviour.inputs, ...extensions.inputs, ...systems.inputs, ...baseline.inputs],
    provenance: [...demographic.provenance, ...behaviour.provenance, ...extensions.provenance, ...systems.provenance],
    warnings: [...demographic.warnings, ...behaviour.warnings, ...systems.warnings],
  };
  return { demographic, regional, behaviour, extensions, systems, baseline, inputs };
}

/** Reads and checks all of a job's inputs, and builds its model. */
export async function prepareModel(job: Job, own: OpenRegister | undefined, folder: string | undefined) {
  const { demographic, regional, behaviour, extensions, systems, baseline, inputs } = await readInputs(
    job,
    own,
    folder,
  );
  const modelInputs = {
    ...modelInputsOf(job, demographic, behaviour.tables),
    register: own?.register,
    pensions: systems.pensions,
    baselineShifts: baseline.shifts,
  };
  const { model, source, layouts } = await jobModel(modelInputs, extensions.sources, regional);
  checkSize(job, model);
  const draws = drawSettingsOf(job, model);
  inputs.warnings.push(...checkOutput(job, model));
  const yearlyInputs = [...demographic.inputs, ...baseline.inputs].filter((input) => !own?.inputs.includes(input));
  return {
    inputs,
    yearlyInputs,
    modelInputs,
    model,
    source,
    layouts,
    draws,
    logs: { ...systems.logs, ...behaviour.logs },
  };
}
