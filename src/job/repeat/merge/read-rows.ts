import { parse } from "csv-parse/sync";
import type { TableRow } from "../../../engine/index.js";
import { asText, type Cell, formatNumber } from "../../../io/cells.js";

/** A cell as it was before it was written. A label such as 007 is no number, since none is written that way. */
function cellOf(text: string): Cell {
  const value = Number(text);
  if (Number.isFinite(value) && formatNumber(value) === text) return value;
  return text.startsWith("'") && asText(text.slice(1)) === text ? text.slice(1) : text;
}

export type Position = readonly [row: number, column: number];

/** Where text among the figures would be read back as a number. */
export function numericCodes(rows: readonly TableRow[], keys: number): Position[] {
  const found: Position[] = [];
  rows.forEach((cells, row) => {
    for (let column = keys; column < cells.length; column++) {
      const cell = cells[column];
      if (typeof cell === "string" && typeof cellOf(cell) === "number") found.push([row, column]);
    }
  });
  return found;
}

/** The rows of a table that `formatCsv` wrote. Most have no quotes, and are split several times as fast by hand. */
export function readRows(bytes: Buffer, codes: readonly Position[]): TableRow[] {
  const lines: string[][] = bytes.includes('"')
    ? parse(bytes, { record_delimiter: "\n" })
    : bytes
        .toString()
        .split("\n")
        .slice(0, -1)
        .map((line) => line.split(","));
  const rows = lines.slice(1).map((cells) => cells.map(cellOf));
  for (const [row, column] of codes) rows[row][column] = lines[row + 1][column];
  return rows;
}
