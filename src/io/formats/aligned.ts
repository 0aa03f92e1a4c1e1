/** Text in columns that are parted by blanks. */

import type { Row } from "../delimited.js";
import { InputError } from "../input-error.js";

/** Quotation marks hold a text with blanks together. */
export function wordsIn(line: string): string[] {
  const words = line.match(/"[^"]*"|[^ \t]+/g)?.map((word) => word.replace(/^"(.*)"$/, "$1").trim()) ?? [];
  return words.some((word) => word !== "") ? words : [];
}

/** The words of each line that has any. */
export function alignedRows(text: string, mostLines?: number): Row[] {
  return text.split("\n", mostLines).flatMap((line, index) => {
    const cells = wordsIn(line);
    return cells.length > 0 ? [{ line: index + 1, cells }] : [];
  });
}

/** With blanks for separators, a cell that is left out would shift the others. */
export function checkWords(row: Row, count: number, file: string): Row {
  if (row.cells.length === count) return row;
  const cause = `the row has ${row.cells.length} cells, and the table has ${count} columns.`;
  const remedy = 'Blanks part the cells: write "." for a missing figure, and no blank inside a number.';
  throw new InputError(`${cause} ${remedy}`, { file, line: row.line });
}
