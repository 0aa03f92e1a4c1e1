import type { Row } from "./delimited.js";

const SAMPLE_ROWS = 100;

/** The rows from the header to the end of the data: without the titles above and the notes below. */
export function withoutTitlesAndNotes(rows: readonly Row[]): Row[] {
  const kept = withoutMetadata(rows);
  const width = mostCommon(kept.slice(0, SAMPLE_ROWS).map(usedWidth));
  const header = headerIndex(kept, width);
  return kept.slice(header, notesIndex(kept, header, width));
}

/** Statistikkbanken ends a sheet with lines of one cell under headings such as "Kilde:". They can outnumber the data. */
function withoutMetadata(rows: readonly Row[]): readonly Row[] {
  const last = rows.findLastIndex((row) => usedWidth(row) > 1);
  const heading = rows.findIndex((row, index) => index > last && row.cells[0].endsWith(":"));
  return last > 0 && heading > 0 ? rows.slice(0, heading) : rows;
}

/** The number of cells up to the last that is not empty. */
export function usedWidth({ cells }: Row): number {
  return cells.findLastIndex((cell) => cell !== "") + 1;
}

function headerIndex(rows: readonly Row[], width: number): number {
  const isWide = (row: Row): boolean => usedWidth(row) >= width && filledCells(row) > width / 2;
  let index = Math.max(0, rows.findIndex(isWide));
  // A title with commas in it can be as wide as the table. Then a second row of words follows it.
  const isTitle = (row: Row, next: Row | undefined): boolean =>
    next !== undefined &&
    isWide(next) &&
    !hasNumber(next) &&
    (usedWidth(row) > next.cells.length || (next.line > row.line + 1 && row.cells.some((cell) => cell.includes(" "))));
  if (isTitle(rows[index], rows[index + 1])) index++;
  // A header that is narrower than its data is a fault to report, not a title to skip.
  const above: Row | undefined = rows[index - 1];
  const isData = hasNumber(rows[index]) && above?.line === rows[index].line - 1;
  return isData && filledCells(above) >= 2 && !hasNumber(above) ? index - 1 : index;
}

/** Notes are rows of a single text at the end, or narrow rows of prose after an empty line. */
export function notesIndex(rows: readonly Row[], header: number, width: number): number {
  let end = rows.length;
  for (let index = end - 1; index > header && width > 1; index--) {
    const row = rows[index];
    const isProse = !hasNumber(row) || /^\D.*[\s:]/.test(row.cells[0]);
    if (usedWidth(row) >= width || !isProse) break;
    if (row.line > rows[index - 1].line + 1 || (index === end - 1 && filledCells(row) === 1)) end = index;
  }
  return end;
}

export function filledCells({ cells }: Row): number {
  return cells.filter((cell) => cell !== "").length;
}

function hasNumber({ cells }: Row): boolean {
  return cells.some((cell) => /^[-+]?[.,]?\d[\d\s.,]*$/.test(cell));
}

/** The larger wins a tie. */
function mostCommon(values: readonly number[]): number {
  const count = (value: number): number => values.filter((other) => other === value).length;
  return values.toSorted((a, b) => count(b) - count(a) || b - a)[0];
}
