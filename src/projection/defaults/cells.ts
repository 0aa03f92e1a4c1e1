import { InputError } from "../../io/input-error.js";
import { didYouMean } from "../../io/suggest.js";
import { cellError, columnIndex, integerAt, numberAt, type Row, type Table } from "../../io/table.js";
import type { Spline } from "./spline.js";

export interface Range {
  readonly least: number;
  readonly most: number;
}

/** The columns that hold a knot's values, in their order. */
export type Columns = Readonly<Record<string, Range>>;

export const SHARE: Range = { least: 0, most: 1 };
export const FACTOR: Range = { least: 0, most: 100 };
export const PERSONS: Range = { least: 0, most: 1e9 };
export const YEAR: Range = { least: 1800, most: 2500 };

export function numberWithin(table: Table, row: Row, column: string, { least, most }: Range): number {
  const value = numberAt(table, row, column);
  if (value < least || value > most) throw cellError(table, row, column, `but must be from ${least} to ${most}.`);
  return value;
}

export function integerWithin(table: Table, row: Row, column: string, range: Range): number {
  integerAt(table, row, column);
  return numberWithin(table, row, column, range);
}

/** The label in a cell, as `labels` spells it. Letter case is ignored. */
export function labelAt<Label extends string>(table: Table, row: Row, column: string, labels: readonly Label[]): Label {
  const text = row.cells[columnIndex(table, column)];
  const label = labels.find((known) => known.toLowerCase() === text.toLowerCase());
  if (label !== undefined) return label;
  throw cellError(table, row, column, `but must be one of ${labels.join(", ")}.${didYouMean(text, labels)}`);
}

/** The rows of each label, in the order of `labels`. Every label must have some. */
export function rowsByLabel(table: Table, column: string, labels: readonly string[]): Row[][] {
  const found = table.rows.map((row) => labelAt(table, row, column, labels));
  return labels.map((label) => {
    const rows = table.rows.filter((_, index) => found[index] === label);
    if (rows.length > 0) return rows;
    throw new InputError(`no row has ${column} "${label}". Add one.`, { file: table.file });
  });
}

export function requireRows(table: Table, rows: readonly Row[]): readonly Row[] {
  if (rows.length > 0) return rows;
  throw new InputError("there are no rows under the header. Add one.", { file: table.file });
}

/** One knot a row. The `key` column holds whole numbers that rise from row to row. */
export function readSpline(table: Table, rows: readonly Row[], key: [string, Range], columns: Columns): Spline {
  const entries = Object.entries(columns);
  let previous = Number.NEGATIVE_INFINITY;
  return requireRows(table, rows).map((row, index) => {
    const at = integerWithin(table, row, ...key);
    if (at <= previous) {
      const complaint = `but must be above the ${previous} of line ${rows[index - 1].line}. Sort or remove the row.`;
      throw cellError(table, row, key[0], complaint);
    }
    previous = at;
    return { at, values: entries.map(([column, range]) => numberWithin(table, row, column, range)) };
  });
}
