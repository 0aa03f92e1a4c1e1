import { type Stats, statSync } from "node:fs";
import { dirname } from "node:path";
import { getSystemErrorMap } from "node:util";
import { InputError, type Place } from "../io/input-error.js";

/** The remedy for a folder that a command cannot write to. */
export const ELSEWHERE = "Choose another folder with --out.";

/**
 * Does `action`, and reports a refusal by the file system as the user's to mend: "cannot WHAT: cause. REMEDY".
 * Any other error passes through.
 */
export function withFileErrors<Result>(what: string, remedy: string, action: () => Result, place?: Place): Result {
  try {
    return action();
  } catch (error) {
    const { errno, code, path } = error as NodeJS.ErrnoException;
    if (errno === undefined) throw error;
    const cause = getSystemErrorMap().get(errno)?.[1] ?? code;
    const culprit = path === undefined || what.includes(path) ? "" : ` (${path})`;
    throw new InputError(`cannot ${what}: ${cause}${culprit}. ${remedy}`, place);
  }
}

/** What lies at a path, following links, or undefined if nothing does. */
export function entryAt(path: string, place?: Place): Stats | undefined {
  if (path.includes("\0")) throw new InputError(`the path ${JSON.stringify(path)} holds a null character.`, place);
  const look = (): Stats | undefined => {
    try {
      return statSync(path, { throwIfNoEntry: false });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ENOTDIR") return undefined;
      throw error;
    }
  };
  return withFileErrors(`reach ${path}`, "Check the path and its permissions.", look, place);
}

/** An absolute path or, where nothing lies there, the nearest one above it where something does. */
export function nearestExisting(path: string): string {
  return entryAt(path) || path === dirname(path) ? path : nearestExisting(dirname(path));
}
