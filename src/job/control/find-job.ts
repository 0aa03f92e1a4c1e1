import { readdirSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "../../io/input-error.js";
import { didYouMean } from "../../io/suggest.js";
import { bundledScenarios, SCENARIOS_FOLDER } from "../bundled.js";
import { entryAt, withFileErrors } from "../file-errors.js";

interface JobFolder {
  readonly name: string;
  /** Absolute. */
  readonly folder: string;
  readonly bundled: boolean;
  /** The control files in alphabetical order, by the path that the user gave, so that messages are short. */
  readonly files: readonly string[];
}

export function controlFilesIn(folder: string): string[] {
  const all = withFileErrors(`read the folder ${folder}`, "Check its permissions.", () => readdirSync(folder));
  // Editors and macOS leave hidden files with the same ending.
  const names = all.filter((name) => !name.startsWith("."));
  // Notepad adds an ending that Explorer hides. To pass over such a file would be to run without its parameters.
  const misnamed = names.find((name) => /\.con\.txt$/i.test(name));
  if (misnamed !== undefined) {
    const message = 'the name of a control file must end in ".con". Rename it, or move it out of the job.';
    throw new InputError(message, { file: join(folder, misnamed) });
  }
  return names
    .filter((name) => /\.con$/i.test(name))
    .sort()
    .map((name) => join(folder, name));
}

function jobAt(path: string, files: readonly string[]): JobFolder {
  const folder = resolve(path);
  const bundled = dirname(realpathSync(folder)) === realpathSync(SCENARIOS_FOLDER);
  return { name: basename(folder), folder, bundled, files };
}

/** The job that the user means: a folder with control files or, failing that, a bundled scenario. */
export function findJob(job: string): JobFolder {
  const entry = entryAt(job);
  const files = entry?.isDirectory() ? controlFilesIn(job) : [];
  if (files.length > 0) return jobAt(job, files);

  const scenarios = bundledScenarios();
  if (scenarios.includes(job)) return jobAt(join(SCENARIOS_FOLDER, job), controlFilesIn(join(SCENARIOS_FOLDER, job)));

  if (entry?.isDirectory()) {
    throw new InputError('this folder holds no control files (*.con). "mosart new DIR" makes a job.', { file: job });
  }
  if (entry)
    throw new InputError("this is a file, and a job is a folder of control files. Give the folder.", { file: job });
  throw new InputError(
    `"${job}" is neither a job folder nor a bundled scenario (${scenarios.join(", ")}).` +
      didYouMean(job.toLowerCase(), scenarios),
  );
}
