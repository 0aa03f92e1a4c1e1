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

/**
 * The categories that are the total of the others. Among regions the code 0 is the whole country, and T is a region
 * if another has a single letter too.
 */
export function totalsOf(table: Table, column: number): string[] {
  const name = table.columns[column];
  const columns = withLabelColumn(table, column);
  const isRegion = dimensionNamed(name) === "region";
  const categories = [...categoriesOf(table, column)];
  const isLettered = isRegion && categories.some(([category]) => /^(?!t)\p{L}$/iu.test(category));
  const namesTotal = (text: string): boolean => isTotal(text) && !(isLettered && text === "t");
  const isWhole = ([category, { cells }]: [string, Row]): boolean =>
    category === table.totals?.get(name) ||
    namesTotal(cells[columns[columns.length - 1]].toLowerCase()) ||
    /^(?:_t|total)$/i.test(category) ||
    (isRegion && /^0+$/.test(regionCodeOf(category) ?? ""));
  return categories.filter(isWhole).map(([category]) => category);
}
