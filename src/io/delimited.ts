import { CsvError, parse } from "csv-parse/sync";
import { InputError } from "./input-error.js";

export interface Row {
  /** The line of the file on which the row starts, counted from 1. */
  readonly line: number;
  readonly cells: string[];
}

/** In order of preference: commas come last, since they may be decimal marks. */
const DELIMITERS = ["\t", ";", "|", ","] as const;
const SAMPLE_LINES = 100;

/**
 * Splits text into rows of trimmed cells. Comment lines and empty rows are left out. For a later piece of a file, give
 * the delimiter and the number of lines before it.
 */
export function splitRows(
  text: string,
  file: string,
  delimiter = delimiterOf(text),
  linesBefore = 0,
): { delimiter: string; rows: Row[] } {
  const rows: Row[] = [];
  try {
    parse(withErrorCellsQuoted(text), {
      delimiter,
      record_delimiter: "\n",
      comment: "#",
      comment_no_infix: true,
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      // Lets a quoted cell follow a blank. With tabs it would swallow empty cells.
      ltrim: delimiter !== "\t",
      on_record: (record: string[], { lines }): undefined => {
        const cells = record.map(unpadded);
        if (cells.some((cell) => cell !== "")) rows.push({ line: linesBefore + lines - lineBreaks(record), cells });
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (error.code !== "CSV_QUOTE_NOT_CLOSED") throw new InputError(`${error.message}.`, { file });
    throw new InputError('a quotation mark (") is opened and never closed. Close it or remove it.', {
      file,
      line: linesBefore + firstLineWithOpenQuote(text, (rows.at(-1)?.line ?? linesBefore) - linesBefore),
    });
  }
  return { delimiter, rows };
}

/** A row that starts with a spreadsheet's #N/A or #REF! would otherwise be lost as a comment. */
function withErrorCellsQuoted(text: string): string {
  if (!/^#[A-Z]/m.test(text)) return text;
  return text.replace(/"[^"]*"|^(#(?:[A-Z]\/[A-Z]|[A-Z/0]+[!?]))(?=[\t;|,])/gm, (whole, error) =>
    error ? `"${error}"` : whole,
  );
}

/** The first delimiter that nearly as many lines hold, outside quotes, as hold the most common one. */
function delimiterOf(text: string): string {
  const sample = text
    .split("\n", 100 * SAMPLE_LINES)
    .filter((line) => line.trim() !== "" && !line.trimStart().startsWith("#"))
    .slice(0, SAMPLE_LINES);
  const lines = sample.map((line) => line.replace(/"[^"]*"/g, '""').trim());
  const scores = DELIMITERS.map((delimiter) => lines.filter((line) => line.includes(delimiter)).length);
  const best = Math.max(...scores);
  if (best > 0) return DELIMITERS[scores.findIndex((score) => score >= 0.8 * best)];
  // Statistikkbanken offers blanks as the separator, and quotes every label.
  return sample.some((line) => /^"[^"]*" +\S/.test(line)) ? " " : ",";
}

/** Also drops invisible spaces, and the `="0301"` with which a spreadsheet is told to keep leading zeros. */
export function unpadded(cell: string): string {
  const text = cell.replaceAll("\u200b", "").trim();
  return text.length > 2 && text.startsWith('="') && text.indexOf('"', 2) === text.length - 1
    ? text.slice(2, -1)
    : text;
}

function lineBreaks(cells: readonly string[]): number {
  return cells.reduce((sum, cell) => (cell.includes("\n") ? sum + cell.split("\n").length - 1 : sum), 0);
}

function firstLineWithOpenQuote(text: string, linesRead: number): number {
  const found = text.split("\n").findIndex((line, index) => index >= linesRead && line.split('"').length % 2 === 0);
  return Math.max(found, linesRead) + 1;
}
