/** Writing run.json. */

import { availableParallelism, hostname } from "node:os";
import { packageVersion } from "../bundled.js";
import { copiedFrom } from "../documentation/lineage.js";
import { type Job, statedOverrides } from "../load-job.js";
import { DEFINITIONS, type Parameters } from "../parameters.js";
import type { ResultsFolder } from "./folder.js";
import { RECORD } from "./names.js";
import { RUN_FORMAT, RUN_FORMAT_VERSION } from "./record.js";
import type { Undertaking } from "./record-run.js";
import { checkedOutRevision } from "./revision.js";

export function recordedParameters(job: Job): Record<string, string | number | null> {
  const parameters = [...DEFINITIONS.keys()].map((name) => [name, job.parameters[name as keyof Parameters] ?? null]);
  return { ...Object.fromEntries(parameters), ...statedOverrides(job) };
}

export function writeRecord(results: ResultsFolder, undertaking: Undertaking, state: object): void {
  const { command, job, inputs, started, origin, documentation, estimatedMegabytes } = undertaking;
  const record = {
    format: RUN_FORMAT,
    format_version: RUN_FORMAT_VERSION,
    ...state,
    estimated_memory_mb: estimatedMegabytes,
    command,
    job: { name: job.name, folder: job.folder, bundled: job.bundled, copied_from: copiedFrom(documentation) },
    branched_from: origin?.branchedFrom,
    resumed_after: origin?.isOwn ? origin.lastYearDone : undefined,
    parameters: recordedParameters(job),
    control_files: job.controlFiles,
    inputs: inputs.inputs,
    provenance: inputs.provenance,
    warnings: inputs.warnings,
    versions: { "mosart-ts": packageVersion(), revision: checkedOutRevision(), node: process.versions.node },
    started: started.toISOString(),
    host: { name: hostname(), platform: process.platform, architecture: process.arch, cores: availableParallelism() },
  };
  results.write(RECORD, `${JSON.stringify(record, null, 2)}\n`);
}
