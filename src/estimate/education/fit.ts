import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../../io/input-error.js";
import { ParameterFiles } from "../../model/coefficients/parameter-files.js";
import { type EducationModels, educationModels } from "../../model/education/models.js";
import { BUNDLED_FOLDER } from "../norway/given.js";
import { fitAttainment, fitTransitions } from "./cohort-effects.js";
import { type FittedRow, readAssumed, tableWith, textWith } from "./fitted-rows.js";
import { readEducation } from "./observed.js";

const NAMES = [
  "first-choice",
  "start",
  "level",
  "field",
  "completion",
  "drop-out",
  "registration",
  "attainment",
  "returners",
];

/**
 * Fits the rows by sex and birth year in the education files, and returns the files written. Their other rows are kept
 * as `outFolder` has them, or else as bundled.
 */
export function fitEducation(dataFolder: string, outFolder: string): string[] {
  const observations = readEducation(dataFolder);
  const assumed = NAMES.map((name) => {
    const path = `education/${name}.csv`;
    const file = join(outFolder, "behaviour", path);
    return { path, file, ...readAssumed(existsSync(file) ? file : join(BUNDLED_FOLDER, "behaviour", path)) };
  });
  const modelsWith = (rows: readonly FittedRow[]): EducationModels => {
    const tables = assumed.map(({ path, table }) => [
      path,
      tableWith(
        table,
        rows.filter((row) => row.path === path),
      ),
    ]);
    return educationModels(new ParameterFiles(Object.fromEntries(tables)));
  };
  const attainment = fitAttainment(observations, modelsWith);
  const rows = [...attainment, ...fitTransitions(observations, (more) => modelsWith([...attainment, ...more]))];
  return assumed.flatMap(({ path, file, table, lines }) => {
    const own = rows.filter((row) => row.path === path);
    if (own.length === 0) return [];
    try {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, textWith(lines, table, own));
    } catch (error) {
      throw new InputError(
        `the fit cannot be written (${(error as Error).message}). Name a folder that you can write to.`,
        { file },
      );
    }
    return [file];
  });
}
