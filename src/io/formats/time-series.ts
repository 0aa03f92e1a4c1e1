/** The original's time series (Manual I): comments after `*`, a year and its figures on each line, and REPEAT last. */

import type { Row } from "../delimited.js";
import { InputError } from "../input-error.js";
import { dimensionNamed, namesLabels } from "../labels/names.js";
import { isMissing, isNumeric } from "../numbers.js";
import { shown } from "../suggest.js";
import { type Content, columnNames, VALUE } from "../table-shape.js";
import { checkWords, wordsIn } from "./aligned.js";

const YEAR = /^[12]\d{3}$/;
const SAMPLE_LINES = 1000;

const isComment = ({ cells }: Row): boolean => /^[*!]/.test(cells[0]);
const isRepeat = ({ cells }: Row): boolean => cells[0].toUpperCase() === "REPEAT";
const isFigure = (cell: string): boolean => isNumeric(cell) || isMissing(cell);

/** Lines of a year and its figures: with no header, or with an opening comment or REPEAT to show what they are. */
export function isTimeSeries(text: string): boolean {
  const rows = rowsOf(text, SAMPLE_LINES);
  const [first, second] = rows.filter((row) => !isComment(row));
  if (first === undefined) return false;
  const hasRepeat = /^[ \t]*REPEAT\b/im.test(text);
  const secondIsYear = YEAR.test(second?.cells[0] ?? "");
  if (first.cells.length > 1 && YEAR.test(first.cells[0])) {
    return hasRepeat || isComment(rows[0]) || (first.cells.every(isFigure) && (secondIsYear || !second));
  }
  const isMarked = hasRepeat || (isComment(rows[0]) && !text.includes(";"));
  return isMarked && secondIsYear && dimensionNamed(first.cells[0]) === "year";
}

export function timeSeriesContent(text: string, file: string): Content {
  const all = rowsOf(text);
  const start = all.findIndex(({ cells }) => YEAR.test(cells[0]));
  const lines = all.slice(start).filter((row) => !isComment(row));
  const repeat = lines.findIndex(isRepeat);
  const beyond = repeat < 0 ? undefined : lines.slice(repeat).find(({ cells }, index) => index > 0 || cells.length > 1);
  if (beyond) throw new InputError("only comments may follow REPEAT. Move it to the end.", { file, line: beyond.line });
  const rows = repeat < 0 ? lines : lines.slice(0, repeat);
  const columns = namesOf(all.slice(0, start), rows[0].cells.length, file);
  const hasOtherLabels = columns.slice(1).some(namesLabels);
  let year = Number(rows[0].cells[0]) - 1;
  for (const row of rows) {
    const isSameYear = hasOtherLabels && row.cells[0] === String(year);
    if (!isSameYear && row.cells[0] !== String(++year)) {
      const cause = `the line starts with ${shown(row.cells[0])}, where ${year} is due.`;
      const remedy = "A time series has a line for each year, in order, and may end with REPEAT.";
      throw new InputError(`${cause} ${remedy}`, { file, line: row.line });
    }
    checkWords(row, columns.length, file);
  }
  return { columns, rows, format: "MOSART time series", decimalMark: ".", end: { year, repeats: repeat >= 0 } };
}

/** A comment may end a line, as in a control file. */
function rowsOf(text: string, mostLines?: number): Row[] {
  return text.split("\n", mostLines).flatMap((line, index) => {
    const cells = cellsOf(line.replace(/(?<=[\s;])!.*/, ""));
    return cells.length > 0 ? [{ line: index + 1, cells }] : [];
  });
}

/** Where a spreadsheet has put semicolons or tabs between numbers, a blank inside one groups its thousands. */
function cellsOf(line: string): string[] {
  const pieces = line.split(/[;\t]/).map((piece) => piece.trim());
  return pieces.flatMap((piece) =>
    piece === "" ? [] : pieces.length > 1 && isNumeric(piece) ? [piece] : wordsIn(piece),
  );
}

/** From the nearest line above the figures that has a word for each column, the first of them for the year. */
function namesOf(above: readonly Row[], width: number, file: string): string[] {
  const header = above
    .map(({ line, cells }) => ({ line, cells: [cells[0].replace(/^[*!]+/, ""), ...cells.slice(1)].filter(Boolean) }))
    .findLast(({ cells }) => cells.length === width && dimensionNamed(cells[0]) === "year");
  const names = header?.cells.with(0, "year") ?? [];
  if (header && new Set(names.map((name) => name.toLowerCase())).size === width) {
    return columnNames({ line: header.line, cells: names }, file);
  }
  return ["year", ...Array.from({ length: width - 1 }, (_, index) => (width === 2 ? VALUE : `series_${index + 1}`))];
}
