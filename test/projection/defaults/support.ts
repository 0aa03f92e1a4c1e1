import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseAlternative } from "../../../src/projection/alternative.js";
import { befinn } from "../../../src/projection/befinn.js";
import { loadDefaults } from "../../../src/projection/defaults/index.js";
import { scratch } from "../../support/scratch.js";

export const NORWAY = fileURLToPath(new URL("../../../fixtures/norway", import.meta.url));

/** A copy of the bundled folder in which one file's text is changed. */
export function editedCopy(name, edit) {
  const folder = scratch();
  cpSync(NORWAY, folder, { recursive: true });
  writeFileSync(join(folder, name), edit(readFileSync(join(folder, name), "utf8")));
  return folder;
}

/** BEFINN's flows and closing stock in each year from 1961 to 2100, by year. */
export function project(code) {
  const defaults = loadDefaults(NORWAY);
  const alternative = parseAlternative(code);
  const years = befinn(defaults.start, defaults.firstYear, 2100, (year) => defaults.assumptions(year, alternative));
  return Object.fromEntries([...years].map(({ projected, stock }) => [projected.year, { ...projected, stock }]));
}

export const years = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

export const percentOff = (value, expected) => Math.abs(100 * (value / expected - 1));
