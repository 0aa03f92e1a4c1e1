import {
  accessSync,
  constants,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { InputError } from "../../io/input-error.js";
import { entryAt, withFileErrors } from "../file-errors.js";
import type { Job } from "../load-job.js";
import { backUp } from "./backup.js";
import { type Lock, lockFolder, refuseBusy } from "./lock.js";
import { isLasting, isPassing, isResult, PARTIAL, RECORD } from "./names.js";
import { refuseProtected } from "./protection.js";

export const RUN_FORMAT = "mosart-ts/run";
export const RUN_FORMAT_VERSION = 1;

const ELSEWHERE = "Choose another folder with --out.";

export interface ResultsFolder {
  /** Absolute. */
  readonly folder: string;
  /** Writes or replaces a file, whole or not at all. */
  write(relativePath: string, content: string | Uint8Array): void;
  /** The same for a file that `write` makes at the path that it is given. */
  writeWith(relativePath: string, write: (file: string) => void): void;
  /** Makes a folder for results that are too large to write in one go. Its files may only grow. */
  subfolder(name: string): Subfolder;
  /** The names of those made so far. */
  readonly subfolders: readonly string[];
  writing: Subfolder["writing"];
}

export interface Subfolder {
  pathOf(name: string): string;
  /** Does `action`, and reports a refusal by the file system as the user's to mend. */
  writing<Result>(action: () => Result): Result;
}

/** Where a job's results go without `--out`. A bundled scenario's folder belongs to the package, and is left alone. */
export function defaultResultsFolder(job: Pick<Job, "name" | "folder" | "bundled">): string {
  return job.bundled ? resolve("results", job.name) : join(job.folder, "results");
}

/** The folder's run.json, if it is ours. */
export function recordIn(folder: string): Readonly<Record<string, unknown>> | undefined {
  const file = join(folder, RECORD);
  if (!entryAt(file)?.isFile()) return undefined;
  try {
    const record = JSON.parse(readFileSync(file, "utf8"));
    const isOurs = record.format === RUN_FORMAT && record.format_version === RUN_FORMAT_VERSION && "status" in record;
    return isOurs ? record : undefined;
  } catch {
    return undefined;
  }
}

/** The names of an earlier run's files and folders. Anything else in the folder is refused. */
function earlierResults(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => !isPassing(name));
  const ours = recordIn(folder);
  const foreign = names.filter((name) => !ours || !(isResult(name) || isLasting(name))).sort();
  if (foreign.length === 0) return names.filter(isResult);
  const listed = foreign.slice(0, 3).join(", ") + (foreign.length > 3 ? ` and ${foreign.length - 3} more` : "");
  throw new InputError(
    `this folder holds something other than results of mosart: ${listed}. Move that, or choose another folder with --out.`,
    { file: folder },
  );
}

/** Results inside other results would be moved by their next run, or make it refuse its folder. */
function refuseNesting(folder: string): void {
  for (let above = dirname(folder); above !== dirname(above); above = dirname(above)) {
    if (recordIn(above)) {
      throw new InputError(`this folder lies inside the results of another run, ${above}. ${ELSEWHERE}`, {
        file: folder,
      });
    }
  }
}

function writing<Result>(path: string, action: () => Result): Result {
  return withFileErrors(`write results to ${path}`, "Mend that, or choose another folder with --out.", action);
}

/** Refuses a folder that a run could not have, and touches nothing. */
export function checkResultsFolder(path: string): void {
  if (path === "") throw new InputError(`the name of the results folder is empty. ${ELSEWHERE}`);
  const folder = resolve(path);
  let nearest = folder;
  while (!entryAt(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
  if (!entryAt(nearest)?.isDirectory()) {
    throw new InputError(`cannot write results to ${folder}: ${nearest} is not a folder. ${ELSEWHERE}`);
  }
  writing(folder, () => {
    if (nearest === folder) {
      refuseBusy(folder);
      if (earlierResults(folder).length > 0) refuseProtected(folder);
    }
    refuseNesting(folder);
    accessSync(nearest, constants.W_OK | constants.X_OK);
  });
}

/** Makes the folder if need be, and keeps other runs out of it until the lock is released. */
export function lockResults(path: string): Lock {
  checkResultsFolder(path);
  const folder = resolve(path);
  return writing(folder, () => {
    mkdirSync(folder, { recursive: true });
    return lockFolder(folder);
  });
}

function writeWhole(folder: string, relativePath: string, write: (file: string) => void): void {
  const file = resolve(folder, relativePath);
  // A file that a later run would not know as ours would make that run refuse the folder.
  if (!file.startsWith(folder + sep) || !isResult(file.slice(folder.length + 1).split(sep)[0] ?? "")) {
    throw new Error(`"${relativePath}" is not the name of a result.`);
  }
  const partial = join(folder, PARTIAL);
  writing(file, () => {
    try {
      mkdirSync(dirname(file), { recursive: true });
      write(partial);
      renameSync(partial, file);
    } finally {
      rmSync(partial, { force: true });
    }
  });
}

/**
 * Makes a folder ready for a run: earlier results move to backup/, and run.json says `incomplete` until the caller
 * replaces it. The folder has a run.json at every moment, so a run that is killed leaves one that the next accepts.
 */
export function openResults(path: string, lock?: Lock): ResultsFolder {
  if (!lock) checkResultsFolder(path);
  const folder = resolve(path);
  const results = reopenResults(folder, lock);
  const record = { format: RUN_FORMAT, format_version: RUN_FORMAT_VERSION, status: "incomplete" };
  const markIncomplete = (): void => results.write(RECORD, `${JSON.stringify(record, null, 2)}\n`);
  writing(folder, () => {
    mkdirSync(folder, { recursive: true });
    const earlier = earlierResults(folder);
    if (earlier.length === 0) markIncomplete();
    else backUp(folder, earlier, markIncomplete);
  });
  return results;
}

/** A folder as it is, for a run that goes on in it. Nothing is written once another run has taken the lock. */
export function reopenResults(path: string, lock?: Lock): ResultsFolder {
  const folder = resolve(path);
  const subfolders: string[] = [];
  const writingIn =
    (place: string): Subfolder["writing"] =>
    (action) =>
      writing(place, () => {
        lock?.check();
        return action();
      });
  const writeWith: ResultsFolder["writeWith"] = (relativePath, write) =>
    writingIn(folder)(() => writeWhole(folder, relativePath, write));
  return {
    folder,
    subfolders,
    write: (relativePath, content) => writeWith(relativePath, (file) => writeFileSync(file, content)),
    writeWith,
    subfolder(name) {
      if (!isResult(name)) throw new Error(`"${name}" is not the name of a result.`);
      if (!subfolders.includes(name)) subfolders.push(name);
      const place = join(folder, name);
      writingIn(place)(() => mkdirSync(place, { recursive: true }));
      return { pathOf: (file) => join(place, file), writing: writingIn(place) };
    },
    writing: writingIn(folder),
  };
}
