import type { Table } from "../../io/table.js";

/** What the reader left out of the tables or did to them, as warnings. */
export function notesOf(tables: readonly Table[]): string[] {
  return tables.flatMap(({ file, notes = [] }) => notes.map((note) => `${file}: ${note}`));
}
