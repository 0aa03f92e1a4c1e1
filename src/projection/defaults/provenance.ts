import { cellError, columnIndex, type Row, type Table } from "../../io/table.js";
import { labelAt } from "./cells.js";

export const BASES = ["statute", "published", "fitted", "assumed"] as const;

/** What a group of figures rests on. */
export interface Provenance {
  readonly name: string;
  readonly basis: (typeof BASES)[number];
  readonly source: string;
}

export function readProvenance(table: Table): Provenance[] {
  const text = (row: Row, column: string): string => {
    const cell = row.cells[columnIndex(table, column)];
    if (cell === "") throw cellError(table, row, column, "but reports show it. Fill it in.");
    return cell;
  };
  return table.rows.map((row) => ({
    name: text(row, "name"),
    basis: labelAt(table, row, "basis", BASES),
    source: text(row, "source"),
  }));
}
