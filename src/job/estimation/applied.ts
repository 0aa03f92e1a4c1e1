import type { FileEstimate } from "../../estimate/behaviour/estimator.js";
import type { Table } from "../../io/table.js";
import { sha256Of } from "../../io/text.js";
import { type BehaviourFiles, provenanceOf } from "../inputs/behaviour-files.js";
import type { Job } from "../load-job.js";
import { fittedIn, formatEstimate, formatReport } from "./format.js";
import type { RunBehaviour } from "./in-run.js";
import { filesNamedBy } from "./models.js";
import { originOf } from "./origin.js";
import { estimateByReplay } from "./replay.js";

const PREFIX = "sim.estimate.";

/** couples/wedding.csv is saved as sim.estimate.couples.wedding. */
const logNameOf = (path: string): string => PREFIX + path.replace(/\.csv$/, "").replaceAll("/", ".");

/** The table that reading the saved file would give. */
function tableOf({ path, columns, rows }: FileEstimate, text: string): Table {
  const firstLine = text.split("\n").length - rows.length;
  return {
    file: logNameOf(path),
    sha256: sha256Of(text),
    columns: [...columns],
    rows: rows.map((cells, index) => ({ line: firstLine + index, cells: [...cells] })),
    decimalMark: ".",
  };
}

/** Estimates the job's models, and puts those of `apply_estimates` in the place of its files (Manual R, s:2). */
export async function withEstimates(
  job: Job,
  files: BehaviourFiles,
  results: string | undefined,
): Promise<RunBehaviour> {
  const applied = filesNamedBy(job, "apply_estimates", Object.keys(files.tables));
  const estimates = await estimateByReplay(job, files, results);
  // The run gives the warnings about its own register itself.
  const isOwn = job.parameters.estimate_data === undefined && job.parameters.initial_population !== "synthetic";
  const warnings = isOwn ? [] : [...estimates.warnings];
  const origin = originOf(job, estimates.inputs);
  const logs: Record<string, string> = { [`${PREFIX}report`]: formatReport(estimates, origin) };
  const tables = { ...files.tables };
  const fitted = estimates.files.filter((estimate) => fittedIn(estimate) > 0);
  if (fitted.length === 0) warnings.push(`the data identify none of the chosen models. ${PREFIX}report says why.`);
  for (const estimate of fitted) {
    const text = formatEstimate(estimate, files.tables[estimate.path], origin);
    logs[logNameOf(estimate.path)] = text;
    if (applied.has(estimate.path)) tables[estimate.path] = tableOf(estimate, text);
  }
  return {
    tables,
    inputs: [
      ...files.inputs,
      ...(isOwn ? [] : estimates.inputs.map((input) => ({ ...input, name: `estimate_data/${input.name}` }))),
    ],
    provenance: Object.entries(tables).flatMap(([path, table]) => provenanceOf(path, table)),
    logs,
    warnings,
  };
}
