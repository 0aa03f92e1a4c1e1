import { withNumbersSettled } from "../../../io/decimal-mark.js";
import { figureColumns, longForm } from "../../../io/long-form.js";
import type { Table } from "../../../io/table.js";
import { VALUE } from "../../../io/table-shape.js";
import { withKnownLabels, withOpenAgeMarked } from "../../tables/label-columns.js";
import { inPlainUnits } from "../../tables/units.js";
import { refuseOtherContents } from "./contents.js";
import { FIGURE_COLUMNS } from "./figures.js";
import { columnAmong } from "./places.js";

/** From a table of counts or events as it was downloaded to one with a row for each figure, in persons. */
export function asLong(whole: Table, kind: keyof typeof FIGURE_COLUMNS): Table {
  const table = withNumbersSettled(whole);
  const isWide = columnAmong(table, [...FIGURE_COLUMNS[kind], VALUE]) === undefined && figureColumns(table).length > 0;
  // A lone column of another name, in a plain table, may well hold another figure.
  const isLone = table.title === undefined && figureColumns(table).length === 1;
  const long = withKnownLabels(isWide && !isLone ? longForm(table) : table);
  refuseOtherContents(long, kind);
  return inPlainUnits(withOpenAgeMarked(long), { isCount: true }, columnAmong(long, FIGURE_COLUMNS[kind]));
}
