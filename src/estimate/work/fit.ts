import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { formatCsv } from "../../io/csv.js";
import { InputError } from "../../io/input-error.js";
import { readTable, type Table } from "../../io/table.js";
import { SHARE } from "../../projection/defaults/cells.js";
import { readSurface, type Surface } from "../../projection/defaults/surface.js";
import { BUNDLED_FOLDER } from "../norway/given.js";
import { readPopulation } from "../norway/observed.js";
import { FITTED_YEARS, fitSchedules } from "./participation.js";
import { readSurveys } from "./surveys.js";

const HEAD = `# The share of residents who are in the labour force. It runs straight between these ages and years, and is constant
# outside them. Written by npm run fit, from the assumed shape and the Labour Force Survey in fit-inputs/work, the OECD's
# participation by sex and age, Eurostat's employment by sex and Statistics Norway's register-based employment by age.
`;

/** Fits labour force participation, and returns the file written. Inputs that `outFolder` lacks are the bundled ones. */
export function fitParticipation(dataFolder: string, outFolder: string): string {
  const input = (name: string): Table => {
    const path = join("fit-inputs", "work", name);
    return readTable(join(existsSync(join(outFolder, path)) ? outFolder : BUNDLED_FOLDER, path));
  };
  const shape = readSurface(input("participation-shape.csv"), SHARE);
  const fitted = fitSchedules(shape, readSurveys(dataFolder, input), readPopulation(dataFolder).of);
  const earlier = shape.filter(({ year }) => year < FITTED_YEARS[0]);
  const rows = [...rowsOf(earlier, "assumed"), ...rowsOf(fitted, "fitted")];
  const file = join(outFolder, "behaviour", "labour", "participation.csv");
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, HEAD + formatCsv(["year", "age", "male", "female", "basis"], rows));
  } catch (error) {
    const message = `the fit cannot be written (${(error as Error).message}). Name a folder that you can write to.`;
    throw new InputError(message, { file });
  }
  return file;
}

function rowsOf(surface: Surface, basis: string): (string | number)[][] {
  return surface.flatMap(({ year, ages }) =>
    ages.map(({ at, values }) => [year, at, ...values.map((share) => Math.round(share * 1000) / 1000), basis]),
  );
}
