import { Choices, splitAddress } from "./address.js";
import { contentOf } from "./formats/detect.js";
import { withChoices } from "./select.js";
import type { Table } from "./table-shape.js";
import { readBytes, sha256Of } from "./text.js";

export type { Row } from "./delimited.js";
export { cellError, columnIndex, integerAt, numberAt, optionalNumberAt } from "./table-cells.js";
export { columnNames, fitted, type Table } from "./table-shape.js";

/**
 * Reads a table in any of the formats of docs/input-tables.md, which is told from the content. A plain table keeps its
 * columns. A publisher's becomes long: a column for each dimension, and the figure last in `value`. Choices may follow
 * the path, as in `people.xlsx#sheet=2024#region=0301`.
 */
export function readTable(address: string): Table {
  const { file, pairs } = splitAddress(address);
  const bytes = readBytes(file);
  const choices = new Choices(pairs, file);
  return withChoices({ file, sha256: sha256Of(bytes), ...contentOf(bytes, file, choices) }, choices);
}
