import { parse } from "csv-parse/sync";
import { InputError } from "../../../src/index.js";

export type Row = readonly string[];

export interface Table {
  readonly columns: readonly string[];
  /** The cells as written, so that no conversion can hide a difference. */
  readonly rows: readonly Row[];
}

/** A number, or a cell's text where that is no finite number. */
export type CellValue = number | string;

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** `Number` alone would read an empty cell as 0. */
export function cellValue(cell: string): CellValue {
  return NUMBER.test(cell) && Number.isFinite(Number(cell)) ? Number(cell) : cell;
}

/** `file` names the table in a message. */
export function parseTable(text: string, file: string): Table {
  let lines: string[][];
  try {
    lines = parse(text, { bom: true, skip_empty_lines: true, record_delimiter: ["\r\n", "\n"] });
  } catch (error) {
    throw new InputError(`this is not a whole CSV table. ${error instanceof Error ? error.message : error}`, { file });
  }
  const columns = lines[0] ?? [];
  const repeated = columns.find((name, index) => columns.indexOf(name) !== index);
  if (repeated !== undefined) throw new InputError(`two columns are named "${repeated}".`, { file, line: 1 });
  return { columns, rows: lines.slice(1) };
}

/** Reads the named columns of a row of this table. */
export function picker({ columns }: Table, names: readonly string[]): (row: Row) => Row {
  const places = names.map((name) => columns.indexOf(name));
  return (row) => places.map((place) => row[place]);
}
