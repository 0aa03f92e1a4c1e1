import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { InputError, PACKAGE_FOLDER } from "../../src/index.js";
import type { Edit, Fault } from "./fault.js";

const COPIED = ["package.json", "tsconfig.json", "src", "harness", "fixtures", "ci"];

/** A fault that no longer fits the code. It must be rewritten: to pass over it would be to stop looking for its kind. */
export class StaleFault extends Error {}

/** The text with one edit made. */
export function edited(text: string, { file, find, replace }: Edit): string {
  const words = find
    .trim()
    .split(/\s+/)
    .map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  const pattern = new RegExp(words.join("\\s+"), "g");
  const matches = text.match(pattern)?.length ?? 0;
  if (matches !== 1) throw new StaleFault(`${file} has ${matches} places, and not one, that read: ${find}`);
  return text.replace(pattern, () => replace);
}

/** Each file that a fault changes, with its new text. */
export function plantedFiles({ edits }: Pick<Fault, "edits">, source: string = PACKAGE_FOLDER): Map<string, string> {
  const files = new Map<string, string>();
  for (const edit of edits) {
    const path = join(source, edit.file);
    if (!existsSync(path)) throw new StaleFault(`${edit.file} does not exist`);
    files.set(edit.file, edited(files.get(edit.file) ?? readFileSync(path, "utf8"), edit));
  }
  return files;
}

/** Builds a copy of the package's sources in `folder`, with these edits. The checkout is only read. */
export function buildCopy(folder: string, edits: readonly Edit[]): void {
  if (!existsSync(join(PACKAGE_FOLDER, "src")))
    throw new InputError("faults are planted in the sources, so this needs a checkout of mosart-ts.");
  const planted = plantedFiles({ edits });
  for (const name of COPIED) cpSync(join(PACKAGE_FOLDER, name), join(folder, name), { recursive: true });
  symlinkSync(join(PACKAGE_FOLDER, "node_modules"), join(folder, "node_modules"), "junction");
  for (const [file, text] of planted) writeFileSync(join(folder, file), text);

  const manifest = createRequire(import.meta.url).resolve("typescript/package.json");
  const compiler = join(dirname(manifest), JSON.parse(readFileSync(manifest, "utf8")).bin.tsc);
  // Types are not checked, since some faults are the very ones that a cast would have let through.
  const { status, stdout } = spawnSync(process.execPath, [compiler, "--noCheck", "--declaration", "false"], {
    cwd: folder,
    encoding: "utf8",
  });
  if (status !== 0) throw new StaleFault(`the changed code does not build: ${stdout.trim().split("\n")[0]}`);
  execFileSync(process.execPath, [join("ci", "bundle.js")], { cwd: folder });
}
