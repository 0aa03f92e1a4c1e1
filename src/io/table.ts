import { decimalMarkFor } from "./decimal-mark.js";
import { type Row, splitRows } from "./delimited.js";
import { InputError } from "./input-error.js";
import { type DecimalMark, isAmbiguous, isMissing, parseNumber, parseWithMark } from "./numbers.js";
import { didYouMean } from "./suggest.js";
import { usedWidth, withoutTitlesAndNotes } from "./table-body.js";
import { readText } from "./text.js";

export type { Row };

/** A table of text, whatever format it came from. Every row has a cell for each column. */
export interface Table {
  readonly file: string;
  readonly sha256: string;
  /** In lower case, with underscores for blanks. */
  readonly columns: string[];
  readonly rows: Row[];
  /** The decimal mark that the format implies, for numbers such as 1.234 that no other cell settles. */
  readonly decimalMark?: DecimalMark;
}

/** Reads a table whose cells are parted by commas, semicolons, tabs or bars. */
export function readTable(file: string): Table {
  const { text, sha256 } = readText(file);
  const split = splitRows(text, file);
  if (split.rows.length === 0) throw new InputError("the file is empty. It needs a header row and data.", { file });
  const [header, ...body] = withoutTitlesAndNotes(split.rows);
  const columns = columnNames(header, file);
  const rows = body.map((row) => fitted(row, columns, file));
  return { file, sha256, columns, rows, decimalMark: split.delimiter === "," ? "." : undefined };
}

/** The index of a column that must be there. */
export function columnIndex(table: Table, name: string): number {
  const index = table.columns.indexOf(name);
  if (index >= 0) return index;
  const message = `there is no column "${name}". The columns are ${table.columns.join(", ")}.`;
  throw new InputError(message + didYouMean(name, table.columns), { file: table.file });
}

/** The number in a cell. A column is given by name or by index. */
export function numberAt(table: Table, row: Row, column: string | number): number {
  const value = optionalNumberAt(table, row, column);
  if (value !== undefined) return value;
  throw cellError(table, row, column, "but a number is needed. A missing figure is not read as zero: fill it in.");
}

/** The number in a cell, or undefined where the cell is empty or holds a mark for a missing figure. */
export function optionalNumberAt(table: Table, row: Row, column: string | number): number | undefined {
  const index = indexOf(table, column);
  const text = row.cells[index];
  const value = parseNumber(text);
  if (value !== undefined || isMissing(text)) return value;
  if (!isAmbiguous(text)) throw cellError(table, row, index, "which is not a number.");
  const mark = decimalMarkFor(table, index, text);
  if (mark) return parseWithMark(text, mark);
  const [whole, decimal] = [text.replace(/[.,]/, ""), text.replace(",", ".")];
  throw cellError(table, row, index, `which can be read in two ways. Write ${whole}, or ${decimal}0 for the decimal.`);
}

export function integerAt(table: Table, row: Row, column: string | number): number {
  const value = numberAt(table, row, column);
  if (!Number.isSafeInteger(value)) throw cellError(table, row, column, "which is not a whole number.");
  return value;
}

/** An error such as `rates.csv:7: age is "x", ` followed by the complaint. */
export function cellError(table: Table, row: Row, column: string | number, complaint: string): InputError {
  const index = indexOf(table, column);
  const text = row.cells[index];
  const shown = text === "" ? "empty" : JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
  return new InputError(`${table.columns[index]} is ${shown}, ${complaint}`, { file: table.file, line: row.line });
}

function indexOf(table: Table, column: string | number): number {
  return typeof column === "number" ? column : columnIndex(table, column);
}

export function columnNames(header: Row, file: string): string[] {
  const names = header.cells
    .slice(0, usedWidth(header))
    .map((cell, index) => cell.toLowerCase().replace(/\s+/g, "_") || `column_${index + 1}`);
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
