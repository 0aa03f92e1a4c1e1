import { readdirSync, realpathSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { entryAt } from "../file-errors.js";

/** Node's own recursive listing passes over a linked folder in some releases, and goes round in circles in others. */
function walk(folder: string, above: readonly string[]): string[] {
  const real = realpathSync(folder);
  if (above.includes(real)) return [];
  return readdirSync(folder)
    .filter((name) => !name.startsWith("."))
    .map((name) => join(folder, name))
    .flatMap((path) => (entryAt(path)?.isDirectory() ? walk(path, [...above, real]) : path));
}

/** All but folders and what is hidden, at any depth and through links, in alphabetical order. */
export const filesIn = (folder: string): string[] => walk(folder, []).sort();

/** The CSV files among them, by their paths within the folder in lower case. */
export function csvFilesIn(folder: string): Map<string, string> {
  const files = filesIn(folder).filter((file) => /\.csv$/i.test(file));
  return new Map(files.map((file) => [relative(folder, file).replaceAll(sep, "/").toLowerCase(), file]));
}
