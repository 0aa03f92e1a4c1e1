import { cellError, type Table } from "../../io/table.js";
import { type Columns, readSpline, rowsByLabel, YEAR } from "./cells.js";
import type { Spline } from "./spline.js";

export const PROJECTED_LEVELS = ["L", "M", "H"] as const;
export type ProjectedLevel = (typeof PROJECTED_LEVELS)[number];

/** The label of the rows that every level shares. */
export const HISTORY = "history";

/** A spline over years for each level. K is history alone, and so stays at the last year of history. */
export type Series = Readonly<Record<ProjectedLevel | "K", Spline>>;

export function readSeries(table: Table, columns: Columns): Series {
  const [historyRows, ...projectedRows] = rowsByLabel(table, "level", [HISTORY, ...PROJECTED_LEVELS]);
  const history = readSpline(table, historyRows, ["year", YEAR], columns);
  const lastYear = history[history.length - 1].at;
  const [L, M, H] = projectedRows.map((rows) => {
    const projected = readSpline(table, rows, ["year", YEAR], columns);
    if (projected[0].at > lastYear) return [...history, ...projected];
    throw cellError(table, rows[0], "year", `but history runs to ${lastYear}, and a level must start after it.`);
  });
  return { L, M, H, K: history };
}

/** The year whose age patterns go with a level. At K they stay as they were in the last year of history. */
export function yearAtLevel(series: Series, level: keyof Series, year: number): number {
  return level === "K" ? Math.min(year, series.K[series.K.length - 1].at) : year;
}
