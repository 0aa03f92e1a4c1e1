import { decimalMarkFor } from "./decimal-mark.js";
import type { Row } from "./delimited.js";
import { InputError } from "./input-error.js";
import { isAmbiguous, isMissing, parseNumber, parseWithMark } from "./numbers.js";
import { didYouMean, shown } from "./suggest.js";
import type { Table } from "./table-shape.js";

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
  const remedy = `Write ${whole}, or ${decimal}0 for the decimal, or put #decimal=point or #decimal=comma after the file's name.`;
  throw cellError(table, row, index, `which can be read in two ways. ${remedy}`);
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
  const written = text === "" ? "empty" : shown(text);
  return new InputError(`${table.columns[index]} is ${written}, ${complaint}`, { file: table.file, line: row.line });
}

function indexOf(table: Table, column: string | number): number {
  return typeof column === "number" ? column : columnIndex(table, column);
}
