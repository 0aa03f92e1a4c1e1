import type { Row } from "./delimited.js";
import { InputError } from "./input-error.js";
import type { DecimalMark } from "./numbers.js";
import { usedWidth } from "./table-body.js";

/** A table of text, whatever format it came from. Every row has a cell for each column. */
export interface Table {
  readonly file: string;
  readonly sha256: string;
  /** In lower case, with underscores for blanks. */
  readonly columns: string[];
  readonly rows: Row[];
  /** The decimal mark that the format implies, for numbers such as 1.234 that no other cell settles. */
  readonly decimalMark?: DecimalMark;
  /** The name of the file's format, unless it is plain delimited text. */
  readonly format?: string;
  readonly title?: string;
  /** The lines above the header of a plain table. Unlike a publisher's title, they may say anything. */
  readonly caption?: string;
  /** By column, its heading as the file has it, where that differs. */
  readonly headings?: ReadonlyMap<string, string>;
  /** By column, the category that the file names as the total of the others. */
  readonly totals?: ReadonlyMap<string, string>;
  /** How one of the original's time series ends. Without REPEAT, it says nothing of later years. */
  readonly end?: { readonly year: number; readonly repeats: boolean };
  /** Whether the figures have been scaled, so that no label of a unit counts any more. */
  readonly isScaled?: boolean;
  /** What the user should know of how the figures were read. */
  readonly notes?: readonly string[];
}

/** What the reader of a format gives. */
export type Content = Omit<Table, "file" | "sha256">;

/** The columns of a long table that follow its labels. Only a table with flags has the first. */
export const FLAG = "flag";
export const VALUE = "value";
/** A dimension with both codes and texts has its codes in NAME and its texts in NAME_label. */
export const LABEL_SUFFIX = "_label";

/** A small file can describe a vast table, so these are checked before the rows are made. */
export const MOST_ROWS = 4_000_000;
const MOST_CELLS = 40_000_000;

export function checkSize(rows: number, columns: number, file: string): void {
  if (rows <= MOST_ROWS && rows * columns <= MOST_CELLS) return;
  throw new InputError(
    `the table would have ${rows} rows of ${columns} cells, and the limit is ${MOST_ROWS} rows and ${MOST_CELLS} ` +
      "cells in all. Download fewer years or regions.",
    { file },
  );
}

export function columnName(written: string): string {
  return written.trim().toLowerCase().replace(/\s+/g, "_");
}

/** The column, and that of its texts if it has one. */
export function withLabelColumn({ columns }: Content, column: number): number[] {
  const texts = columns.indexOf(columns[column] + LABEL_SUFFIX);
  return texts < 0 ? [column] : [column, texts];
}

export function withoutColumns(table: Table, dropped: readonly number[]): Table {
  const gone = new Set(dropped);
  const isKept = (_: string, column: number): boolean => !gone.has(column);
  const rows = table.rows.map(({ line, cells }) => ({ line, cells: cells.filter(isKept) }));
  return { ...table, columns: table.columns.filter(isKept), rows };
}

export function withNote<Noted extends Content>(table: Noted, note: string): Noted {
  return { ...table, notes: [...(table.notes ?? []), note] };
}

export function columnNames(header: Row, file: string): string[] {
  const names = header.cells
    .slice(0, usedWidth(header))
    .map((cell, index) => columnName(cell) || `column_${index + 1}`);
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name)) {
      throw new InputError(`the header has "${name}" twice. Rename or remove one.`, { file, line: header.line });
    }
    seen.add(name);
  }
  return names;
}

/** Spreadsheets add and drop empty cells at the end of a row. */
export function fitted(row: Row, columns: readonly string[], file: string): Row {
  if (row.cells.length === columns.length) return row;
  if (usedWidth(row) > columns.length) {
    throw new InputError(
      `the row has ${usedWidth(row)} cells, but the header has ${columns.length} (${columns.join(", ")}). ` +
        "Put quotation marks round a cell that holds the separator, such as a decimal comma.",
      { file, line: row.line },
    );
  }
  return { line: row.line, cells: columns.map((_, index) => row.cells[index] ?? "") };
}
