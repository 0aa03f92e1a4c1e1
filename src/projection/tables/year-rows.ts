/** The years of a download that a run cannot use. */

import { categoriesOf } from "../../io/column-categories.js";
import { yearsOf } from "../../io/labels/spans.js";
import { isMissing } from "../../io/numbers.js";
import { listed } from "../../io/suggest.js";
import type { Table } from "../../io/table.js";
import { withNote } from "../../io/table-shape.js";
import { findColumn } from "./columns.js";

/** Where borders changed, the HMD counts 1 January twice: 1959- before and 1959+ after. The year starts from the last. */
export function withOneTerritory(table: Table): Table {
  const column = findColumn(table, "year");
  if (column === undefined) return table;
  const labels = categoriesOf(table, column);
  const isAfter = (label: string): boolean => /^\d{4}\+$/.test(label) && labels.has(label.replace("+", "-"));
  if (![...labels.keys()].some(isAfter)) return table;
  const rows = table.rows
    .filter(({ cells }) => !(cells[column].endsWith("-") && isAfter(cells[column].replace("-", "+"))))
    .map((row) =>
      isAfter(row.cells[column]) ? { ...row, cells: row.cells.with(column, row.cells[column].slice(0, 4)) } : row,
    );
  return { ...table, rows };
}

/** Gaps in the other years of a download are then no fault. A table without the year is left for the caller to refuse. */
export function withOnlyYear(table: Table, year: number): Table {
  const column = findColumn(table, "year");
  if (column === undefined) return table;
  const isWanted = (label: string): boolean => {
    const years = yearsOf(label.toLowerCase());
    return years?.first === year && years.last === year;
  };
  const wanted = new Set([...categoriesOf(table, column).keys()].filter(isWanted));
  return wanted.size === 0 ? table : { ...table, rows: table.rows.filter(({ cells }) => wanted.has(cells[column])) };
}

/** A download for many countries has a column for each year in which any of them has figures. */
export function withoutEmptyYears(table: Table, figure: number): Table {
  const column = findColumn(table, "year");
  if (column === undefined) return table;
  const filled = new Set(table.rows.filter(({ cells }) => !isMissing(cells[figure])).map(({ cells }) => cells[column]));
  const empty = [...categoriesOf(table, column).keys()].filter((year) => !filled.has(year));
  if (filled.size === 0 || empty.length === 0) return table;
  const rows = table.rows.filter(({ cells }) => filled.has(cells[column]));
  return withNote({ ...table, rows }, `Years with no figures are left out: ${listed(empty)}.`);
}
