import { mkdirSync, readFileSync, realpathSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../../io/input-error.js";
import { firstThree } from "../../io/suggest.js";
import { ELSEWHERE, entryAt, withFileErrors } from "../file-errors.js";

export interface Destination {
  /** The folder to write to. Its other files are left alone. */
  readonly out: string;
  /** Whether files of the same names and other contents may be replaced. */
  readonly force?: boolean;
}

export interface Estimate {
  /** The paths of the estimate's files. */
  readonly files: readonly string[];
  /** The parameters that make a job use them. */
  readonly set: Readonly<Record<string, string | number>>;
  /** The main figures, as lines of text. */
  readonly summary: readonly string[];
  readonly warnings: readonly string[];
}

/** A file's text, or what makes it, so that many large ones need not be held at once. */
type Contents = string | (() => string);

/**
 * Writes files by their names in the folder, and returns their paths. No file is replaced before all are written in
 * full. `stale` names files that would be read with these, and so must not be left from another estimate.
 */
export function writeEstimate(
  { out, force }: Destination,
  files: Readonly<Record<string, Contents>>,
  inputs: readonly { readonly file: string }[] = [],
  stale: readonly string[] = [],
): string[] {
  if (!out) throw new InputError(`the name of the folder is empty. ${ELSEWHERE}`);
  const textOf = (name: string): string => (typeof files[name] === "string" ? files[name] : files[name]());
  const isThere = (name: string): boolean => {
    const entry = entryAt(join(out, name));
    if (entry && !entry.isFile()) throw new InputError(`this is not a file. ${ELSEWHERE}`, { file: join(out, name) });
    return entry !== undefined;
  };
  return withFileErrors(`write to ${out}`, ELSEWHERE, () => {
    const names = Object.keys(files);
    const changed = names.filter((name) => !isThere(name) || readFileSync(join(out, name), "utf8") !== textOf(name));
    const removed = stale.filter((name) => !names.includes(name) && isThere(name));
    const lost = [...changed.filter(isThere), ...removed];
    const lostFiles = lost.map((name) => realpathSync(join(out, name)));
    const input = inputs.find(({ file }) => entryAt(file) && lostFiles.includes(realpathSync(file)));
    if (input) throw new InputError(`this input would be replaced by a result. ${ELSEWHERE}`, { file: input.file });
    if (lost.length > 0 && !force) {
      const remedy = "Choose another folder with --out, or add --force.";
      throw new InputError(`the estimate would replace ${firstThree(lost)}, so nothing is written. ${remedy}`, {
        file: out,
      });
    }
    const partials: string[] = [];
    try {
      for (const name of changed) {
        const partial = join(out, `${name}.${process.pid}.partial`);
        mkdirSync(dirname(partial), { recursive: true });
        partials.push(partial);
        writeFileSync(partial, textOf(name));
      }
      for (const [index, name] of changed.entries()) renameSync(partials[index], join(out, name));
      for (const name of removed) rmSync(join(out, name));
    } finally {
      for (const partial of partials) rmSync(partial, { force: true });
    }
    return names.map((name) => join(out, name));
  });
}
