import { InputError } from "../../io/input-error.js";
import { cellError, type Row, type Table } from "../../io/table.js";
import { readSpline, requireRows, YEAR } from "../../projection/defaults/cells.js";
import { FERTILITY_COLUMNS } from "../../projection/defaults/fertility.js";
import { PROJECTED_LEVELS, type ProjectedLevel } from "../../projection/defaults/series.js";
import { mapValues, valuesAt } from "../../projection/defaults/spline.js";
import { range } from "../../rules/range.js";
import { levelAt } from "../levels.js";

/** For each level, the factor on all rates in each year after the last observed. The last one holds from then on. */
export interface YearlyFactors {
  readonly byLevel: Readonly<Record<ProjectedLevel, readonly number[]>>;
  readonly warnings: readonly string[];
}

/**
 * The factors run straight from 1 in `lastYear` through the rows of the table. A row gives a `factor`, or the `tfr` to
 * which it brings the starting level of `children`.
 */
export function yearlyFactors(table: Table | undefined, lastYear: number, children: number): YearlyFactors {
  if (!table) {
    const warning = "no --future is given, so fertility stays at its starting level in L, M and H alike.";
    return { byLevel: { L: [1], M: [1], H: [1] }, warnings: [warning] };
  }
  const { file } = table;
  const [column, ...more] = ["tfr", "factor"].filter((name) => table.columns.includes(name));
  if (column === undefined || more.length > 0) {
    const message = `the table needs a column "tfr" or a column "factor", and not both. It has ${table.columns.join(", ")}.`;
    throw new InputError(message, { file });
  }
  const unit = column === "tfr" ? children : 1;
  const limits = { least: 0, most: (FERTILITY_COLUMNS.children.most * unit) / children };
  const levels = requireRows(table, table.rows).map((row) => levelAt(table, row));
  const rowsOf = (level: ProjectedLevel): Row[] => table.rows.filter((_, index) => (levels[index] ?? level) === level);
  if (rowsOf("M").length === 0) throw new InputError("no row is of the alternative M. Add one.", { file });
  const lacking = PROJECTED_LEVELS.filter((level) => level !== "M" && !levels.includes(level));
  const [L, M, H] = PROJECTED_LEVELS.map((level) => {
    const rows = rowsOf(lacking.includes(level) ? "M" : level);
    const knots = mapValues(readSpline(table, rows, ["year", YEAR], { [column]: limits }), (value) => value / unit);
    if (knots[0].at <= lastYear) {
      throw cellError(table, rows[0], "year", `but fertility is observed through ${lastYear}. Give later years.`);
    }
    const path = [{ at: lastYear, values: [1] }, ...knots];
    return range(lastYear + 1, knots[knots.length - 1].at).map((year) => valuesAt(path, year)[0]);
  });
  return {
    byLevel: { L, M, H },
    warnings: lacking.map((level) => `${file} has no rows for ${level}, which follows M.`),
  };
}
