import writeExcelFile from "write-excel-file/node";
import type { Cell } from "../../io/cells.js";
import type { ResultTable } from "../result-table.js";

/** Excel's limits, less the title and the heading. */
const SHEET_ROWS = 1_048_576 - 2;
const SHEET_NAME = 31;
const CELL_LETTERS = 32_767;

/** Text is stored as a string, which a spreadsheet never runs. */
const text = (value: string, bold = false) => ({
  type: String,
  value: value.slice(0, CELL_LETTERS),
  ...(bold && { fontWeight: "bold" as const }),
});

const cellOf = (cell: Cell) => (typeof cell === "number" ? cell : cell === "" ? null : text(cell));

/** The tables as one Excel workbook: a list of them, and then a sheet for each, or several for a very long one. */
export async function workbookOf(
  tables: Readonly<Record<string, ResultTable>>,
  sheetRows = SHEET_ROWS,
): Promise<Uint8Array> {
  const parts = Object.entries(tables).flatMap(([name, table]) =>
    Array.from({ length: Math.max(1, Math.ceil(table.rows.length / sheetRows)) }, (_, part) => ({
      ...table,
      name,
      rows: table.rows.slice(part * sheetRows, (part + 1) * sheetRows),
    })),
  );
  // The number keeps the names apart, however they are cut.
  const sheetOf = (name: string, index: number): string =>
    `${index + 1} ${name.replace(/\W/g, "_")}`.slice(0, SHEET_NAME);
  const contents = {
    sheet: "Tables",
    columns: [{ width: SHEET_NAME }, { width: 40 }, { width: 100 }],
    data: [
      ["sheet", "table", "title"].map((name) => text(name, true)),
      ...parts.map(({ name, title }, index) => [sheetOf(name, index), name, title].map(cellOf)),
    ],
  };
  const sheets = parts.map(({ name, title, columns, rows }, index) => ({
    sheet: sheetOf(name, index),
    stickyRowsCount: 2,
    columns: columns.map((column) => ({ width: Math.max(14, column.length + 2) })),
    data: [[text(title, true)], columns.map((column) => text(column, true)), ...rows.map((row) => row.map(cellOf))],
  }));
  return writeExcelFile([contents, ...sheets]).toBuffer();
}
