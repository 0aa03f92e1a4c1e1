import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The nearest folder with a package.json, since this file runs both from src/ and from dist/src/. */
function packageAround(folder: string): string {
  if (existsSync(join(folder, "package.json"))) return folder;
  if (dirname(folder) === folder) throw new Error("The installation of mosart-ts has no package.json.");
  return packageAround(dirname(folder));
}

export const PACKAGE_FOLDER: string = packageAround(dirname(fileURLToPath(import.meta.url)));
export const SCENARIOS_FOLDER: string = join(PACKAGE_FOLDER, "fixtures", "scenarios");
/** The default of `demographic_parameters`. */
export const BUNDLED_NORWAY: string = join(PACKAGE_FOLDER, "fixtures", "norway");
/** The default of `behaviour_parameters`. */
export const BUNDLED_BEHAVIOUR: string = join(BUNDLED_NORWAY, "behaviour");

export const DEFAULT_SCENARIO = "reference";

/** The names of the jobs that come with the package, in alphabetical order. */
export function bundledScenarios(): string[] {
  return readdirSync(SCENARIOS_FOLDER, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort();
}

export function packageVersion(): string {
  return JSON.parse(readFileSync(join(PACKAGE_FOLDER, "package.json"), "utf8")).version;
}
