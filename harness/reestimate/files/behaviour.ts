import { existsSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_FOLDER } from "../../../src/index.js";
import type { Settings } from "../reestimation.js";
import { type CsvRow, readCsv, Unreadable } from "./csv.js";

/** The files of `behaviour_parameters`, by their paths in that folder. */

/** The job's own file of that path, or else the bundled one. */
export function behaviourFile({ parameters }: Settings, path: string): string {
  const own = join(parameters.behaviour_parameters, path);
  return existsSync(own) ? own : join(PACKAGE_FOLDER, "fixtures", "norway", "behaviour", path);
}

export const rowsOf = (settings: Settings, path: string): readonly CsvRow[] =>
  readCsv(behaviourFile(settings, path)).rows;

export function figuresOf(settings: Settings, path: string): Record<string, number> {
  return Object.fromEntries(rowsOf(settings, path).map((row) => [row.text("name").toLowerCase(), row.number("value")]));
}

export function figureOf(settings: Settings, path: string, name: string): number {
  const row = rowsOf(settings, path).find((row) => row.text("name").toLowerCase() === name);
  if (row) return row.number("value");
  throw new Unreadable(`there is no row for ${name}.`, { file: path });
}

export const coefficientIn = (row: CsvRow): number =>
  row.text("coefficient").toLowerCase() === "-inf" ? -Infinity : row.number("coefficient");
