/** The original's time series (Manual I): comments after `*`, a year and its figures on each line, and REPEAT last. */

import type { Row } from "../delimited.js";
import { InputError } from "../input-error.js";
import { dimensionNamed } from "../labels/names.js";
import { isMissing, isNumeric } from "../numbers.js";
import { shown } from "../suggest.js";
import { type Content, columnNames, VALUE } from "../table-shape.js";
import { alignedRows, checkWords } from "./aligned.js";

const YEAR = /^[12]\d{3}$/;
const SAMPLE_LINES = 1000;

const isComment = ({ cells }: Row): boolean => /^[*!]/.test(cells[0]);
const isRepeat = ({ cells }: Row): boolean => cells[0].toUpperCase() === "REPEAT";

/** Its first line of figures starts with a year. It has no header, or else comments or REPEAT show what it is. */
export function isTimeSeries(text: string): boolean {
  const rows = wordsOf(text, SAMPLE_LINES);
  const [first, second] = rows.filter((row) => !isComment(row));
  const isData = (row: Row | undefined): boolean =>
    row !== undefined &&
    row.cells.length > 1 &&
    YEAR.test(row.cells[0]) &&
    row.cells.every((cell) => isNumeric(cell) || isMissing(cell));
  if (isData(first) && (second === undefined || YEAR.test(second.cells[0]) || isRepeat(second))) return true;
  const isMarked = rows.some(isComment) || /^[ \t]*REPEAT\b/im.test(text);
  return (
    isMarked && (YEAR.test(first?.cells[0] ?? "") || (isData(second) && dimensionNamed(first.cells[0]) === "year"))
  );
}

export function timeSeriesContent(text: string, file: string): Content {
  const all = wordsOf(text);
  const start = all.findIndex(({ cells }) => YEAR.test(cells[0]));
  const lines = all.slice(start).filter((row) => !isComment(row));
  const repeat = lines.findIndex(isRepeat);
  const beyond =
    repeat < 0 ? undefined : (lines[repeat + 1] ?? (lines[repeat].cells.length > 1 ? lines[repeat] : undefined));
  if (beyond) throw new InputError("only comments may follow REPEAT. Move it to the end.", { file, line: beyond.line });
  const rows = repeat < 0 ? lines : lines.slice(0, repeat);
  const width = rows[0].cells.length;
  for (const [index, row] of rows.entries()) {
    const due = String(Number(rows[0].cells[0]) + index);
    if (row.cells[0] !== due) {
      const cause = `the line starts with ${shown(row.cells[0])}, where ${due} is due.`;
      const remedy = "A time series has one line for each year, in order, and may end with REPEAT.";
      throw new InputError(`${cause} ${remedy}`, { file, line: row.line });
    }
    checkWords(row, width, file);
  }
  const end = { year: Number(rows[rows.length - 1].cells[0]), repeats: repeat >= 0 };
  return {
    columns: namesOf(all.slice(0, start), width, file),
    rows,
    format: "MOSART time series",
    decimalMark: ".",
    end,
  };
}

/** Semicolons part cells as blanks do, and a comment may end a line as in a control file. */
function wordsOf(text: string, mostLines?: number): Row[] {
  const lines = text.split("\n", mostLines).map((line) => line.replaceAll(";", " ").replace(/(?<=\s)!.*/, ""));
  return alignedRows(lines.join("\n"));
}

/** From the nearest line above the figures that has a word for each column, the first of them for the year. */
function namesOf(above: readonly Row[], width: number, file: string): string[] {
  const header = above
    .map(({ line, cells }) => ({ line, cells: [cells[0].replace(/^[*!]+/, ""), ...cells.slice(1)].filter(Boolean) }))
    .findLast(({ cells }) => cells.length === width && dimensionNamed(cells[0]) === "year");
  if (header && new Set(header.cells.map((name) => name.toLowerCase())).size === width) {
    return columnNames(header, file).with(0, "year");
  }
  return ["year", ...Array.from({ length: width - 1 }, (_, index) => (width === 2 ? VALUE : `series_${index + 1}`))];
}
