import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runJob } from "../../dist/src/index.js";
import { readCsv } from "./run.js";
import { scratch } from "./scratch.js";

export const DEMOGRAPHY = "base_year 2020\nsim_end 2022\nsample_size 0.0002\nlife_courses 0\n";
export const WHOLE_MODEL = "base_year 2020\nsim_end 2022\nsample_size 0.0002\nno_of_pension_systems 1\n";

/** Runs a small job that has these control files. */
export async function runWith(files, options = {}) {
  const job = scratch({ "parameters.con": DEMOGRAPHY, ...files });
  const warnings = [];
  const result = await runJob({ job, onWarning: (message) => warnings.push(message), ...options });
  return {
    ...result,
    warnings,
    csv: (path) => readCsv(result.folder, path),
    text: (path) => readFileSync(join(result.folder, path), "utf8"),
  };
}

/** The message that such a job is refused with, without the job's folder. */
export async function refusalOf(files, options = {}) {
  const error = await runWith(files, options).then(
    () => new Error("The job was not refused."),
    (thrown) => thrown,
  );
  if (error.name !== "InputError") throw error;
  return error.message.replace(/\S*mosart-test-\w+[/\\]/g, "");
}
