/**
 * A user's table of population or rates. The harness has no second parser of the publishers' formats: it takes the rows
 * of such a file from the library, as `mosart read --as` prints them, and makes every conversion from there by itself.
 */

import { basename } from "node:path";
import { readCells, readTable } from "../../../src/index.js";
import { CsvRow, type CsvTable, readCsv } from "./csv.js";

export function readInput(address: string, setting: string, baseYear?: number): CsvTable {
  const { file, columns, rows: cells, lines, isAsWritten } = readCells(address, { as: setting, baseYear });
  if (isAsWritten) return readCsv(file);
  const rows: CsvRow[] = [];
  const table = { file, delimiter: ",", columns, rows };
  for (const [index, row] of cells.entries())
    rows.push(
      new CsvRow(
        table,
        lines[index],
        row.map((cell) => String(cell ?? "")),
      ),
    );
  return table;
}

/** For the report, which must not pass off a shared parser as an independent one. */
export function sourceOf(address: string): string {
  const { file, format } = readTable(address);
  return basename(file) + (format || file !== address ? " as mosart reads it" : "");
}
