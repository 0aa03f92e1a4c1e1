import { InputError } from "../../io/input-error.js";
import { columnIndex, readTable, type Table } from "../../io/table.js";
import { readText } from "../../io/text.js";

/** A coefficient for the file of this path among the behaviour parameters. */
export interface FittedRow {
  readonly path: string;
  readonly outcome?: string;
  readonly term: string;
  readonly coefficient: number;
}

/** A file without the rows of an earlier fit: as a table, and as lines with their comments. */
export function readAssumed(file: string): { table: Table; lines: string[] } {
  const table = readTable(file);
  const basis = columnIndex(table, "basis");
  const fitted = new Set(
    table.rows.filter(({ cells }) => cells[basis].toLowerCase() === "fitted").map(({ line }) => line),
  );
  const lines = readText(file)
    .text.trimEnd()
    .split(/\r?\n/)
    .filter((_, index) => !fitted.has(index + 1));
  if (!lines.some((line) => line.toLowerCase().trim() === table.columns.join()))
    throw new InputError("the fit can add rows only to a file that is separated by commas alone. Save it so.", {
      file,
    });
  return { table: { ...table, rows: table.rows.filter(({ line }) => !fitted.has(line)) }, lines };
}

function cellsOf({ columns }: Table, { outcome = "", term, coefficient }: FittedRow): string[] {
  const cells: Record<string, string> = {
    outcome,
    term,
    coefficient: String(Math.round(coefficient * 100) / 100 + 0),
    basis: "fitted",
  };
  return columns.map((name) => cells[name] ?? "");
}

export function tableWith(table: Table, rows: readonly FittedRow[]): Table {
  const last = table.rows.at(-1)?.line ?? 1;
  const added = rows.map((row, index) => ({ line: last + index + 1, cells: cellsOf(table, row) }));
  return { ...table, rows: [...table.rows, ...added] };
}

export function textWith(lines: readonly string[], table: Table, rows: readonly FittedRow[]): string {
  return `${[...lines, ...rows.map((row) => cellsOf(table, row).join())].join("\n")}\n`;
}
