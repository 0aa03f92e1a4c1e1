import { cellError, type Row, type Table } from "../io/table.js";
import type { ProjectedLevel } from "../projection/defaults/series.js";
import { findColumn } from "../projection/tables/columns.js";
import { levelOf } from "../projection/tables/level.js";

/** The alternative of a row, or undefined if the row holds in all of them. */
export function levelAt(table: Table, row: Row): ProjectedLevel | undefined {
  const column = findColumn(table, "alternative");
  if (column === undefined || row.cells[column] === "") return undefined;
  const level = levelOf(row.cells[column].toLowerCase());
  if (level !== undefined && level !== "K") return level;
  throw cellError(table, row, column, "but must be L, M or H, or empty for all three.");
}
