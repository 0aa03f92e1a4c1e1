import { existsSync } from "node:fs";
import { join } from "node:path";
import { bundledPart } from "../../../src/index.js";

/** The same bundled file in another copy of the package, if it has one; any other path as it is. */
export function inPackage(path: string, packageFolder: string): string {
  const part = bundledPart(path);
  return part !== undefined && existsSync(join(packageFolder, part)) ? join(packageFolder, part) : path;
}
