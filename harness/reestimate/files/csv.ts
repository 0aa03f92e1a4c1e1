import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { InputError } from "../../../src/index.js";

/** A file that the harness's own readers cannot make out. They are plainer than the model's, which may well read it. */
export class Unreadable extends InputError {}

const DELIMITERS = ["\t", ";", "|", ","];
const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** Outside a comma-separated file, the mark in 1.234 may group thousands. */
const TWO_READINGS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

export class CsvRow {
  constructor(
    readonly table: CsvTable,
    readonly line: number,
    private readonly cells: readonly string[],
  ) {}

  text(column: string): string {
    const index = this.table.columns.indexOf(column);
    if (index < 0) throw new Unreadable(`there is no column "${column}".`, { file: this.table.file });
    return this.cells[index];
  }

  number(column: string): number {
    const text = this.text(column);
    const hasCommas = this.table.delimiter === ",";
    const plain = hasCommas ? text : text.replace(",", ".");
    if (PLAIN_NUMBER.test(plain) && (hasCommas || !TWO_READINGS.test(text))) return Number(plain);
    throw this.fault(`${column} is ${JSON.stringify(text)}, which is not a plain number.`);
  }

  fault(cause: string): Unreadable {
    return new Unreadable(cause, { file: this.table.file, line: this.line });
  }
}

export interface CsvTable {
  readonly file: string;
  readonly delimiter: string;
  /** In lower case, with underscores for blanks. */
  readonly columns: readonly string[];
  readonly rows: readonly CsvRow[];
}

/** Reads UTF-8 text with one header row. Lines that start with `#` are comments. */
export function readCsv(file: string): CsvTable {
  try {
    const text = readFileSync(file, "utf8").replace(/^\uFEFF/, "");
    const firstLine = text.split(/\r\n?|\n/).find((line) => /^[^#]/.test(line.trim())) ?? "";
    const delimiter = DELIMITERS.find((mark) => firstLine.includes(mark)) ?? ",";
    const options = { delimiter, comment: "#", comment_no_infix: true, skip_empty_lines: true, trim: true, info: true };
    const [header, ...body] = parse(text, options) as unknown as { record: string[]; info: { lines: number } }[];
    if (body.length === 0) throw new Error("it has no rows under a header");
    const columns = header.record.map((name) => name.toLowerCase().replace(/\s+/g, "_"));
    const rows: CsvRow[] = [];
    const table = { file, delimiter, columns, rows };
    for (const { record, info } of body) rows.push(new CsvRow(table, info.lines, record));
    return table;
  } catch (error) {
    throw new Unreadable(`cannot be read as CSV: ${error instanceof Error ? error.message : error}`, { file });
  }
}
