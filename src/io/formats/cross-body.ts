import type { Row } from "../delimited.js";
import { InputError } from "../input-error.js";
import { isPeriod } from "../labels/spans.js";
import { usedWidth } from "../table-body.js";
import { isFigure, type WideRow } from "./long-rows.js";

/**
 * The rows of figures, without the notes below them. A label that is written only on the first row of its block, or on
 * a row of its own above the block, is given to every row of it.
 */
export function crossBody(rows: readonly Row[], stubs: number, width: number, file: string): WideRow[] {
  const body: WideRow[] = [];
  let labels = new Array<string>(stubs).fill("");
  for (const row of rows.slice(0, endOfFigures(rows, stubs, width))) {
    const { line, cells } = row;
    if (usedWidth(row) > width) {
      const cause = `the row has ${usedWidth(row)} cells, but the headings cover ${width}.`;
      throw new InputError(`${cause} Add the heading, or remove the cell.`, { file, line });
    }
    const first = cells.findIndex((cell) => cell !== "");
    labels = labels.map((above, column) => (column < first ? above : (cells[column] ?? "")));
    if (usedWidth(row) >= stubs) body.push({ line, labels, figures: cells.slice(stubs, width) });
  }
  return body;
}

/** After the last row with a figure, and the rows that follow it with all their labels and only empty figures. */
function endOfFigures(rows: readonly Row[], stubs: number, width: number): number {
  const hasFigure = ({ cells }: Row): boolean =>
    cells.some((cell, column) => column >= stubs && cell !== "" && isFigure(cell));
  const isData = (row: Row): boolean => usedWidth(row) >= stubs && (stubs > 1 || isPeriod(row.cells[0]));
  const metadata = rows.findIndex(
    (row, index) => index > 0 && row.cells[0].endsWith(":") && row.line > rows[index - 1].line + 1,
  );
  const isAboveNotes = (index: number): boolean =>
    metadata < 0 || index < metadata || (usedWidth(rows[index]) >= width && !rows[index].cells[0].endsWith(":"));
  let end = rows.findLastIndex((row, index) => isAboveNotes(index) && hasFigure(row)) + 1;
  const follows = (index: number): boolean => index === 0 || rows[index].line === rows[index - 1].line + 1;
  for (let index = end; index < rows.length && follows(index); index++) {
    if (isData(rows[index]) || usedWidth(rows[index]) > stubs) end = index + 1;
  }
  return end;
}
