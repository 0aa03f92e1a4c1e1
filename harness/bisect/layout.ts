import { writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { PACKAGE_FOLDER, type RunRecord, readText } from "../../src/index.js";
import { recordedSide } from "../compare/sides/recorded-job.js";
import { inScratchFolder } from "../scratch-folder.js";

const OVERRIDE_LINE = /^[^\S\r\n]*override_.*$/gim;

/**
 * Gives `use` a job with a run's tables and pension rules, in which every parameter can be set. That is the run's own,
 * or a copy without its override lines, since `--set` cannot take one back.
 */
export function withLayoutOf<Result>(
  record: RunRecord,
  use: (job: string | undefined) => Promise<Result>,
): Promise<Result> {
  const { job } = recordedSide(record, PACKAGE_FOLDER, "recorded");
  if (job === undefined || !Object.keys(record.parameters).some((name) => name.startsWith("override_")))
    return use(job);
  return inScratchFolder((folder) => {
    for (const { file } of record.control_files.filter(({ file }) => dirname(file) === record.job?.folder))
      writeFileSync(join(folder, basename(file)), readText(file).text.replace(OVERRIDE_LINE, ""));
    return use(folder);
  });
}
