import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve, sep } from "node:path";
import { splitAddress } from "../io/address.js";
import { InputError } from "../io/input-error.js";
import { readText } from "../io/text.js";
import { commentedControlFiles } from "./control/commented-control-files.js";
import { DOCUMENTATION, documentationFor } from "./documentation/lineage.js";
import { entryAt, withFileErrors } from "./file-errors.js";
import { companionsOf } from "./inputs/extension-files.js";
import { type Job, loadJob, type ParameterChanges } from "./load-job.js";
import { copyOutputFiles } from "./output/copy.js";
import { DEFINITIONS, type Parameters } from "./parameters.js";
import { CHANGE_FILE, CHANGE_FILE_COMMENT, isChangeFile } from "./pensions/changes.js";
import { namesFiles } from "./repeat/variation.js";

const INPUT_FOLDER = "input";

export interface NewJob {
  /** Absolute. */
  readonly folder: string;
  /** The control files and copied inputs, relative to the folder. */
  readonly files: readonly string[];
}

const isInside = (path: string, folder: string): boolean => path.startsWith(folder + sep);

/**
 * Each parameter's value as the new job will state it, and the inputs to copy, from their new path to their old.
 * What lies in the source job is copied, so that the new job outlives it. What lies elsewhere is shared data, and
 * is named by its absolute path.
 */
function plan(source: Job, folder: string): { texts: Map<string, string>; copies: Map<string, string> } {
  const texts = new Map<string, string>();
  const copies = new Map<string, string>();
  for (const [name, { kind }] of DEFINITIONS) {
    const value = source.parameters[name as keyof Parameters];
    const text = String(value);
    if (kind.path && value === kind.schema.parse(kind.path.unset)) texts.set(name, kind.path.unset);
    else if (name === "replicate_parameters" && namesFiles(text)) texts.set(name, text);
    else if (kind.path && isInside(text, source.folder) && !isInside(folder, text)) {
      const { file } = splitAddress(text);
      const originals = [file, ...(name === "extensions" ? companionsOf(text) : [])];
      const copyIn = (parent: string, original: string): string => `${parent}/${basename(original).normalize("NFC")}`;
      const taken = originals.some((original) => (copies.get(copyIn(INPUT_FOLDER, original)) ?? original) !== original);
      const parent = taken ? `${INPUT_FOLDER}/${name}` : INPUT_FOLDER;
      for (const original of originals) copies.set(copyIn(parent, original), original);
      texts.set(name, copyIn(parent, file) + text.slice(file.length));
    } else texts.set(name, text);
  }
  return { texts, copies };
}

function refuseOccupied(dir: string): void {
  const entry = entryAt(dir);
  if (entry === undefined || (entry.isDirectory() && readdirSync(dir).length === 0)) return;
  const cause = entry.isDirectory() ? "this folder is not empty" : "this is a file";
  throw new InputError(`${cause}. A job is made in a new or empty folder.`, { file: dir });
}

/** Makes a job that runs the same as `from` does with `set`, with every parameter written out and explained. */
export function createJob(dir: string, from?: string, set?: ParameterChanges): NewJob {
  if (dir === "") throw new InputError("the name of the new job's folder is empty. Name a new or empty folder.");
  const source = loadJob(from, set);
  const folder = resolve(dir);
  const { texts, copies } = plan(source, folder);
  const controlFiles = new Map<string, string>(
    commentedControlFiles((name) => texts.get(name) ?? "", source.overrides),
  );
  copyOutputFiles(source, controlFiles);
  const changeFile = source.controlFiles.find(({ file }) => isChangeFile(file));
  controlFiles.set(CHANGE_FILE, changeFile ? readText(changeFile.file).text : CHANGE_FILE_COMMENT);
  controlFiles.set(DOCUMENTATION, documentationFor(source));

  withFileErrors(`make a job in ${dir}`, "Check the path and its permissions.", () => {
    refuseOccupied(dir);
    mkdirSync(folder, { recursive: true });
    try {
      for (const [copy, original] of copies)
        cpSync(original, join(folder, copy), { recursive: true, dereference: true });
      for (const [name, content] of controlFiles) writeFileSync(join(folder, name), content);
    } catch (error) {
      // Half a job would run, on defaults for the rest.
      for (const name of [INPUT_FOLDER, ...controlFiles.keys()])
        rmSync(join(folder, name), { recursive: true, force: true });
      throw error;
    }
  });
  return { folder, files: [...controlFiles.keys(), ...copies.keys()] };
}
