import { formatCsv } from "../../io/csv.js";
import { SHARE } from "../../projection/defaults/cells.js";
import { readSurface, type Surface } from "../../projection/defaults/surface.js";
import { readPopulation } from "../norway/observed.js";
import type { Sources } from "../norway/sources.js";
import type { Rows } from "../origin.js";
import { FITTED_YEARS, fitSchedules } from "./participation.js";
import { readSurveys } from "./surveys.js";

const HEAD = `# The share of residents who are in the labour force. It runs straight between these ages and years, and is constant
# outside them. Written by mosart estimate norway, from the assumed shape and the Labour Force Survey in fit-inputs/work, the OECD's
# participation by sex and age, Eurostat's employment by sex and Statistics Norway's register-based employment by age.
`;

/** The text of the file of labour force participation, by its name. */
export function fitParticipation(sources: Sources): Record<string, string> {
  const shape = readSurface(sources.given("fit-inputs/work/participation-shape.csv"), SHARE);
  const fitted = fitSchedules(shape, readSurveys(sources), readPopulation(sources).of);
  const earlier = shape.filter(({ year }) => year < FITTED_YEARS[0]);
  const rows = [...rowsOf(earlier, "assumed"), ...rowsOf(fitted, "fitted")];
  return { "behaviour/labour/participation.csv": HEAD + formatCsv(["year", "age", "male", "female", "basis"], rows) };
}

function rowsOf(surface: Surface, basis: string): Rows {
  return surface.flatMap(({ year, ages }) =>
    ages.map(({ at, values }) => [year, at, ...values.map((share) => Math.round(share * 1000) / 1000), basis]),
  );
}
