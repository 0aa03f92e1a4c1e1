import { readBaseline } from "./baseline.js";
import { readBehaviourFiles } from "./behaviour-files.js";
import { readExtensionFiles } from "./extension-files.js";
import { jobModel } from "./job-model.js";
import type { Job } from "./load-job.js";
import { checkOutput } from "./output/in-run.js";
import { pensionSystemsOf } from "./pensions/systems.js";
import type { OpenRegister } from "./register/open-register.js";
import { checkSize, drawSettingsOf, modelInputsOf, projectionInputsOf } from "./settings.js";

/** Reads and checks all of a job's inputs, and builds its model. `folder` is that of its results, if any. */
export async function prepareModel(job: Job, own: OpenRegister | undefined, folder: string | undefined) {
  const demographic = own?.demographic ?? projectionInputsOf(job);
  const behaviour = readBehaviourFiles(job.parameters);
  const extensions = readExtensionFiles(job);
  const systems = pensionSystemsOf(job, demographic);
  const baseline = readBaseline(job, folder);
  const inputs = {
    inputs: [...demographic.inputs, ...behaviour.inputs, ...extensions.inputs, ...systems.inputs, ...baseline.inputs],
    provenance: [...demographic.provenance, ...behaviour.provenance, ...extensions.provenance, ...systems.provenance],
    warnings: [...demographic.warnings, ...systems.warnings],
  };
  const modelInputs = {
    ...modelInputsOf(job, demographic, behaviour.tables),
    register: own?.register,
    pensions: systems.pensions,
    baselineShifts: baseline.shifts,
  };
  const { model, source, layouts } = await jobModel(modelInputs, extensions.sources);
  checkSize(job, model);
  const draws = drawSettingsOf(job, model);
  inputs.warnings.push(...checkOutput(job, model));
  return { inputs, modelInputs, model, source, layouts, draws, logs: systems.logs };
}
