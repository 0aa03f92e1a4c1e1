import { isTotal } from "../../io/labels/categories.js";
import { optionalNumberAt, type Row, type Table } from "../../io/table.js";
import { withNote } from "../../io/table-shape.js";
import { groupBy } from "../group-by.js";
import { findColumn } from "./columns.js";

/** Rounding takes less than this share from a total. */
const SLACK = 0.01;

/** A run takes the backgrounds and not their total, so one that was not downloaded would be lost unseen. */
export function withBackgroundsChecked(table: Table, figure: number): Table {
  const column = findColumn(table, "background");
  if (column === undefined) return table;
  const keys = (["year", "sex", "age", "age_start"] as const).flatMap((name) => findColumn(table, name) ?? []);
  const isOfAll = ({ cells }: Row): boolean => isTotal(cells[column].toLowerCase());
  let [parts, whole] = [0, 0];
  for (const rows of groupBy(table.rows, ({ cells }) => keys.map((key) => cells[key]).join("\0")).values()) {
    if (!rows.some(isOfAll) || rows.every(isOfAll)) continue;
    for (const row of rows) {
      const persons = optionalNumberAt(table, row, figure) ?? 0;
      if (isOfAll(row)) whole += persons;
      else parts += persons;
    }
  }
  if (parts >= (1 - SLACK) * whole) return table;
  const cause = `The backgrounds hold ${((100 * parts) / whole).toFixed(1)} % of their total, and the rest are left out.`;
  return withNote(table, `${cause} Add the other backgrounds, or keep only the total.`);
}
