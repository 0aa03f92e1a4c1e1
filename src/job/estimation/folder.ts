import { accessSync, constants, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError } from "../../io/input-error.js";
import { entryAt, nearestExisting, withFileErrors } from "../file-errors.js";

const ELSEWHERE = "Choose a new or empty folder with --out.";

const writing = <Result>(folder: string, action: () => Result): Result =>
  withFileErrors(`write the estimates to ${folder}`, ELSEWHERE, action);

/** Refuses a folder that `writeFolder` would refuse, and touches nothing. */
export function checkFolder(path: string): void {
  if (path === "") throw new InputError(`the name of the folder for the estimates is empty. ${ELSEWHERE}`);
  const folder = resolve(path);
  const nearest = nearestExisting(folder);
  if (!entryAt(nearest)?.isDirectory()) throw new InputError(`this is not a folder. ${ELSEWHERE}`, { file: nearest });
  writing(folder, () => {
    if (nearest === folder && readdirSync(folder).length > 0)
      throw new InputError(`this folder is not empty, and nothing in it is replaced. ${ELSEWHERE}`, { file: folder });
    accessSync(nearest, constants.W_OK | constants.X_OK);
  });
}

/**
 * Writes all the files or none, since half a folder would run, on bundled files for the rest. They are put together
 * under a name that a run refuses as a theme, so a folder that is cut short by a kill cannot pass for whole.
 */
export function writeFolder(path: string, files: ReadonlyMap<string, string | Uint8Array>): void {
  checkFolder(path);
  const folder = resolve(path);
  writing(folder, () => {
    mkdirSync(folder, { recursive: true });
    const partial = mkdtempSync(join(folder, "incomplete-"));
    try {
      for (const [name, content] of files) {
        mkdirSync(dirname(join(partial, name)), { recursive: true });
        writeFileSync(join(partial, name), content);
      }
      for (const name of readdirSync(partial)) renameSync(join(partial, name), join(folder, name));
    } finally {
      rmSync(partial, { recursive: true, force: true });
    }
  });
}
