import {
  accessSync,
  constants,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { InputError } from "../io/input-error.js";
import { entryAt, withFileErrors } from "./file-errors.js";
import type { Job } from "./load-job.js";

export const RUN_FORMAT = "mosart-ts/run";
export const RUN_FORMAT_VERSION = 1;

const RECORD = "run.json";
const BACKUP = "backup";
/** A file is written under this name, and renamed when it is whole. */
const PARTIAL = ".mosart-partial";
/** What a file manager leaves in a folder that it has shown. It is neither a reason to refuse, nor moved. */
const LITTER = new Set([".DS_Store", "Thumbs.db", "desktop.ini"]);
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

const isResult = (name: string): boolean =>
  [RECORD, "tables", "tables.xlsx", "report.html", "population", "register", "checkpoints"].includes(name) ||
  name.startsWith("sim.");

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
  const names = readdirSync(folder).filter((name) => name !== PARTIAL && !LITTER.has(name));
  const ours = recordIn(folder);
  const foreign = names.filter((name) => !ours || !(isResult(name) || name === BACKUP)).sort();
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
  return withFileErrors(`write results to ${path}`, ELSEWHERE, action);
}

/** Refuses a folder that `openResults` would refuse, and touches nothing. */
export function checkResultsFolder(path: string): void {
  if (path === "") throw new InputError(`the name of the results folder is empty. ${ELSEWHERE}`);
  const folder = resolve(path);
  let nearest = folder;
  while (!entryAt(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
  if (!entryAt(nearest)?.isDirectory()) {
    throw new InputError(`cannot write results to ${folder}: ${nearest} is not a folder. ${ELSEWHERE}`);
  }
  writing(folder, () => {
    if (nearest === folder) earlierResults(folder);
    refuseNesting(folder);
    accessSync(nearest, constants.W_OK | constants.X_OK);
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

/** Makes backup/TIME, where TIME is when the earlier run last wrote its record, in UTC. */
function newBackupFolder(folder: string): string {
  const time = `${statSync(join(folder, RECORD)).mtime.toISOString().slice(0, 19).replaceAll(":", "")}Z`;
  let backup = join(folder, BACKUP, time);
  for (let count = 2; entryAt(backup); count++) backup = join(folder, BACKUP, `${time}-${count}`);
  mkdirSync(backup, { recursive: true });
  return backup;
}

/**
 * Makes a folder ready for a run: earlier results move to backup/, and run.json says `incomplete` until the caller
 * replaces it. The folder has a run.json at every moment, so a run that is killed leaves one that the next accepts.
 */
export function openResults(path: string): ResultsFolder {
  checkResultsFolder(path);
  const folder = resolve(path);
  const results = reopenResults(folder);
  const record = { format: RUN_FORMAT, format_version: RUN_FORMAT_VERSION, status: "incomplete" };
  const markIncomplete = (): void => results.write(RECORD, `${JSON.stringify(record, null, 2)}\n`);
  writing(folder, () => {
    mkdirSync(folder, { recursive: true });
    const earlier = earlierResults(folder);
    if (earlier.length === 0) return markIncomplete();
    const backup = newBackupFolder(folder);
    // The old record is saved and replaced first, so that it never says `complete` of tables that have left.
    writeFileSync(join(backup, RECORD), readFileSync(join(folder, RECORD)));
    markIncomplete();
    for (const name of earlier) if (name !== RECORD) renameSync(join(folder, name), join(backup, name));
  });
  return results;
}

/** A folder as it is, for a run that goes on in it. */
export function reopenResults(path: string): ResultsFolder {
  const folder = resolve(path);
  const subfolders: string[] = [];
  return {
    folder,
    subfolders,
    write: (relativePath, content) => writeWhole(folder, relativePath, (file) => writeFileSync(file, content)),
    writeWith: (relativePath, write) => writeWhole(folder, relativePath, write),
    subfolder(name) {
      if (!subfolders.includes(name)) subfolders.push(name);
      return openSubfolder(folder, name);
    },
    writing: (action) => writing(folder, action),
  };
}

function openSubfolder(folder: string, name: string): Subfolder {
  if (!isResult(name)) throw new Error(`"${name}" is not the name of a result.`);
  const path = join(folder, name);
  writing(path, () => mkdirSync(path, { recursive: true }));
  return { pathOf: (file) => join(path, file), writing: (action) => writing(path, action) };
}
