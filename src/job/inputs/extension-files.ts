import { readdirSync, readFileSync } from "node:fs";
import { join, parse, relative, sep } from "node:path";
import { InputError } from "../../io/input-error.js";
import { readTable } from "../../io/table.js";
import { sha256Of } from "../../io/text.js";
import type { ExtensionSource } from "../../output/extensions/extension.js";
import type { ProjectionInputs } from "../../projection/prepare.js";
import { entryAt, withFileErrors } from "../file-errors.js";
import type { Job } from "../load-job.js";
import { provenanceOf } from "./behaviour-files.js";
import { csvFilesIn, filesIn } from "./files-in.js";

const MODULE = /^[^.].*\.m?js$/;

export interface ExtensionFiles extends Pick<ProjectionInputs, "inputs" | "provenance"> {
  readonly sources: readonly ExtensionSource[];
}

/** Where a module keeps its coefficient files and its own modules: `nurses/` for `nurses.mjs`. */
function folderBeside(module: string): string {
  const { dir, name } = parse(module);
  return join(dir, name);
}

/** What a copy of the job needs besides the path that it names. A folder of modules holds all of theirs. */
export function companionsOf(path: string): string[] {
  return entryAt(path)?.isFile() && entryAt(folderBeside(path))?.isDirectory() ? [folderBeside(path)] : [];
}

/** Finds and hashes the job's modules with all in their folders, and reads their coefficient files. It runs no module. */
export function readExtensionFiles(job: Job): ExtensionFiles {
  const read = (): ExtensionFiles => {
    const found = modulesOf(job).map(readModule);
    return {
      sources: found.flatMap(({ sources }) => sources),
      inputs: found.flatMap(({ inputs }) => inputs),
      provenance: found.flatMap(({ provenance }) => provenance),
    };
  };
  return withFileErrors("read the extensions", "Check the files and their permissions.", read, job.places.extensions);
}

function modulesOf({ parameters: { extensions: path }, places }: Job): string[] {
  if (path === undefined) return [];
  if (!entryAt(path)?.isDirectory()) {
    if (MODULE.test(parse(path).base)) return [path];
    throw new InputError(`${path} is not a JavaScript module. Its name must end in .mjs or .js.`, places.extensions);
  }
  const names = readdirSync(path).filter((name) => MODULE.test(name));
  if (names.length > 0) return names.sort().map((name) => join(path, name));
  throw new InputError(
    `${path} holds no JavaScript module (*.mjs or *.js). Add one, or write none.`,
    places.extensions,
  );
}

function readModule(file: string): ExtensionFiles {
  const folder = folderBeside(file);
  const { dir, name } = parse(file);
  const hasFolder = entryAt(folder)?.isDirectory();
  const others = hasFolder ? filesIn(folder).filter((each) => entryAt(each)?.isFile()) : [];
  const inputs = [file, ...others].map((each) => ({
    name: `extensions/${relative(dir, each).replaceAll(sep, "/")}`,
    file: each,
    sha256: sha256Of(readFileSync(each)),
  }));
  const tables = [...(hasFolder ? csvFilesIn(folder) : [])].map(([path, each]) => [path, readTable(each)] as const);
  return {
    sources: [{ name, file, sha256: inputs[0].sha256, folder, tables: Object.fromEntries(tables) }],
    inputs,
    provenance: tables.flatMap(([path, table]) => provenanceOf(`extensions/${name}/${path}`, table)),
  };
}
