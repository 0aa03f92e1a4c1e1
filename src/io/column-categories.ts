import type { Row } from "./delimited.js";
import { isTotal, regionCodeOf } from "./labels/categories.js";
import { dimensionNamed } from "./labels/names.js";
import { type Table, withLabelColumn } from "./table-shape.js";

/** The categories of a column, each with the first row that has it. */
export function categoriesOf({ rows }: Table, column: number): Map<string, Row> {
  const categories = new Map<string, Row>();
  for (const row of rows) if (!categories.has(row.cells[column])) categories.set(row.cells[column], row);
  return categories;
}

/** The categories that are the total of the others. For regions, the code 0 is the whole country. */
export function totalsOf(table: Table, column: number): string[] {
  const name = table.columns[column];
  const columns = withLabelColumn(table, column);
  const isRegion = dimensionNamed(name) === "region";
  const isWhole = ([category, { cells }]: [string, Row]): boolean =>
    category === table.totals?.get(name) ||
    isTotal(cells[columns[columns.length - 1]].toLowerCase()) ||
    /^(?:_t|total)$/i.test(category) ||
    (isRegion && /^0+$/.test(regionCodeOf(category) ?? ""));
  return [...categoriesOf(table, column)].filter(isWhole).map(([category]) => category);
}
