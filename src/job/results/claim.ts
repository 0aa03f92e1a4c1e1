/** Which folder a run may have for its results. */

import { accessSync, constants, mkdirSync, readdirSync, realpathSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { InputError } from "../../io/input-error.js";
import { firstThree } from "../../io/suggest.js";
import { ELSEWHERE, entryAt, nearestExisting, withFileErrors } from "../file-errors.js";
import type { Job } from "../load-job.js";
import { type Lock, lockFolder, refuseBusy } from "./lock.js";
import { isLasting, isPassing, isResult } from "./names.js";
import { refuseProtected } from "./protection.js";
import { recordIn } from "./record.js";

/** Where a job's results go without `--out`. A bundled scenario's folder belongs to the package, and is left alone. */
export function defaultResultsFolder(job: Pick<Job, "name" | "folder" | "bundled">): string {
  return job.bundled ? resolve("results", job.name) : join(job.folder, "results");
}

/** The names of an earlier run's files and folders. Anything else in the folder is refused. */
export function earlierResults(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => !isPassing(name));
  const ours = recordIn(folder);
  const foreign = names.filter((name) => !ours || !(isResult(name) || isLasting(name))).sort();
  if (foreign.length === 0) return names.filter(isResult);
  throw new InputError(
    `this folder holds something other than results of mosart: ${firstThree(foreign)}. Move that, or choose another folder with --out.`,
    { file: folder },
  );
}

/** Results inside other results would be moved by their next run, or make it refuse its folder. */
export function refuseNesting(folder: string): void {
  for (let above = dirname(folder); above !== dirname(above); above = dirname(above)) {
    if (recordIn(above)) {
      throw new InputError(`this folder lies inside the results of another run, ${above}. ${ELSEWHERE}`, {
        file: folder,
      });
    }
  }
}

export function writing<Result>(path: string, action: () => Result): Result {
  return withFileErrors(`write results to ${path}`, "Mend that, or choose another folder with --out.", action);
}

/** Refuses a folder that a run could not have, and touches nothing. */
export function checkResultsFolder(path: string): void {
  if (path === "") throw new InputError(`the name of the results folder is empty. ${ELSEWHERE}`);
  const folder = resolve(path);
  const nearest = nearestExisting(folder);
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

/** The run would move its own input to backup/, and the next would read this one's result in its place. */
export function refuseOwnInputs(path: string, inputs: readonly { readonly file: string }[]): void {
  if (!entryAt(path)) return;
  const folder = realpathSync(path);
  const own = inputs.find(({ file }) => entryAt(file) && isResult(relative(folder, realpathSync(file)).split(sep)[0]));
  if (!own) return;
  const message = "this input lies among the results that the run would replace. Copy it, or choose another folder";
  throw new InputError(`${message} with --out.`, { file: own.file });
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
