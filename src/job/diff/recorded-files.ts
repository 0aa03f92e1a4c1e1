import { existsSync, readFileSync } from "node:fs";
import { isAbsolute, join, sep } from "node:path";
import { sha256Of } from "../../io/text.js";
import type { ParameterValue } from "../results/record.js";

/** A package that is gone counts too, since a run may come from another machine or from a temporary build. */
function isPackage(folder: string): boolean {
  try {
    return !existsSync(folder) || JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).name === "mosart-ts";
  } catch {
    return false;
  }
}

export const isPath = (value: ParameterValue | undefined): value is string =>
  typeof value === "string" && isAbsolute(value);

/** For a path among the fixtures of some copy of this package, the part from `fixtures` on. */
export function bundledPart(value: ParameterValue): string | undefined {
  if (!isPath(value)) return undefined;
  const start = value.lastIndexOf(`${sep}fixtures${sep}`);
  return start > 0 && isPackage(value.slice(0, start)) ? value.slice(start + 1) : undefined;
}

/** A file's text, if it still is what a run recorded. */
export function recordedText({ file, sha256 }: { file: string; sha256: string }): string | undefined {
  try {
    const bytes = readFileSync(file);
    return sha256Of(bytes) === sha256 ? bytes.toString() : undefined;
  } catch {
    return undefined;
  }
}
