import type { TableRow } from "../engine/index.js";

export interface TableLayout {
  readonly title: string;
  readonly columns: readonly string[];
}

export interface ResultTable extends TableLayout {
  readonly rows: readonly TableRow[];
  /** How many of the first columns say which row it is, where that is stated. */
  readonly keys?: number;
  /** The table as it is laid out for reading, where that differs from its tidy rows. */
  readonly pages?: readonly ResultTable[];
}

/** Appends a row to the table of that name. */
export type RecordRow = (table: string, row: TableRow) => void;

/** Persons to three decimals, which hides the noise of dividing by a sample size. */
export function roundedPersons(persons: number): number {
  return Math.round(persons * 1000) / 1000;
}

/** The tables that got any rows, in the order of their layouts. */
export function tablesFrom(
  layouts: Readonly<Record<string, TableLayout>>,
  recorded: ReadonlyMap<string, readonly TableRow[]>,
): Record<string, ResultTable> {
  const entries = Object.entries(layouts).flatMap(([name, layout]) => {
    const rows = recorded.get(name);
    return rows ? [[name, { ...layout, rows }]] : [];
  });
  return Object.fromEntries(entries);
}
