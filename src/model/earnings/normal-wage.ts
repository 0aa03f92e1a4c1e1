import { readSpline, YEAR } from "../../projection/defaults/cells.js";
import { valuesAt } from "../../projection/defaults/spline.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";

/** The mean pay for a full-time year, in the year's basic amounts. It rose while the basic amount lagged wages. */
export function normalWageOf(files: ParameterFiles): (year: number) => number {
  const table = files.table("earnings/normal-wage.csv");
  const wages = readSpline(table, table.rows, ["year", YEAR], { basic_amounts: { least: 1, most: 100 } });
  return (year) => valuesAt(wages, year)[0];
}
