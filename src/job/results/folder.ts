/** Writing into a results folder. */

import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { backUp } from "./backup.js";
import { checkResultsFolder, earlierResults, writing } from "./claim.js";
import type { Lock } from "./lock.js";
import { isResult, PARTIAL, RECORD } from "./names.js";
import { RUN_FORMAT, RUN_FORMAT_VERSION } from "./record.js";

export interface ResultsFolder {
  /** Absolute. */
  readonly folder: string;
  /** Writes or replaces a file, whole or not at all. */
  write(relativePath: string, content: string | Uint8Array): void;
  /** The same for a file that `write` makes at the path that it is given. */
  writeWith(relativePath: string, write: (file: string) => void): void;
  /** Removes a file, if it is there. */
  remove(relativePath: string): void;
  /** Makes a folder for results that are too large to write in one go. Its files may only grow. */
  subfolder(name: string): Subfolder;
  /** The names of those made so far. */
  readonly subfolders: readonly string[];
  writing: Subfolder["writing"];
}

interface Subfolder {
  pathOf(name: string): string;
  /** Does `action`, and reports a refusal by the file system as the user's to mend. */
  writing<Result>(action: () => Result): Result;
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
    remove: (relativePath) => writingIn(folder)(() => rmSync(join(folder, relativePath), { force: true })),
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
