/** Downloads mix single ages with groups that sum them, an unknown age, and an open group with no stated start. */

import { categoriesOf } from "../../io/column-categories.js";
import { isTotal } from "../../io/labels/categories.js";
import { agesOf } from "../../io/labels/spans.js";
import { isMissing } from "../../io/numbers.js";
import { optionalNumberAt, type Row, type Table } from "../../io/table.js";
import { withNote } from "../../io/table-shape.js";
import { groupBy } from "../group-by.js";
import type { Quantity } from "./as-input.js";
import { findColumn } from "./columns.js";
import { keyColumns } from "./extra-dimensions.js";
import { isOpen, type Span, widthOf } from "./span.js";

const UNKNOWN = /^(?:unk|_u|unknown|(?:uoppgitt|ukjent)(?: alder)?)$/i;
/** Eurostat's group above the last single age that a country reports in a year. */
const OPEN = /^(?:y_open|open-ended age class)$/i;
/** Stands for the end of an open group. */
const BEYOND = 131;

interface Aged {
  readonly row: Row;
  readonly ages: Span;
}

/** Keeps the finest ages that have figures. Groups that overlap in any other way are left for the caller to refuse. */
export function withOneSetOfAges(table: Table, quantity: Quantity, figure: number): Table {
  const column = findColumn(table, "age");
  if (column === undefined) return table;
  const spans = new Map([...categoriesOf(table, column).keys()].map((label) => [label, agesOf(label.toLowerCase())]));
  const keys = keyColumns(table, quantity).filter((key) => key !== column);
  const groups = groupBy(table.rows, ({ cells }) => keys.map((key) => cells[key]).join("\0"));
  const hasFigure = ({ row }: Aged): boolean => !isMissing(row.cells[figure]);
  const dropped = new Set<Row>();
  const renamed = new Map<Row, Row>();
  for (const rows of groups.values()) {
    const aged = rows.flatMap((row): Aged[] => {
      const ages = spans.get(row.cells[column]);
      return ages ? [{ row, ages }] : [];
    });
    const open = rows.find(({ cells }) => OPEN.test(cells[column]));
    if (open) {
      const closed = aged.filter((each) => hasFigure(each) && !isOpen(each.ages));
      const first = closed.reduce((next, { ages }) => Math.max(next, ages.last + 1), 0);
      renamed.set(open, { line: open.line, cells: open.cells.with(column, `${first}+`) });
      aged.push({ row: open, ages: { first, last: Infinity } });
    }
    for (const row of superfluous(aged, hasFigure)) dropped.add(row);
  }
  const unknown = table.rows.filter(({ cells }) => UNKNOWN.test(cells[column]));
  for (const row of unknown) dropped.add(row);
  if (dropped.size + renamed.size === 0) return table;
  const kept = { ...table, rows: table.rows.filter((row) => !dropped.has(row)).map((row) => renamed.get(row) ?? row) };
  const persons = unknown
    .filter(({ cells }) => quantity.isCount && !keys.some((key) => isTotal(cells[key].toLowerCase())))
    .reduce((sum, row) => sum + (optionalNumberAt(table, row, figure) ?? 0), 0);
  return persons === 0 ? kept : withNote(kept, `${persons} persons of unknown age are left out.`);
}

/** Groups that narrower ones fill exactly, and rows with no figure at ages that another row has one for. */
function superfluous(aged: readonly Aged[], hasFigure: (aged: Aged) => boolean): Row[] {
  const owners = new Array<Span | undefined>(BEYOND + 1).fill(undefined);
  const ownersOf = ({ first, last }: Span): (Span | undefined)[] => owners.slice(first, Math.min(last, BEYOND) + 1);
  const closedWidth = ({ ages }: Aged): number => Math.min(ages.last, BEYOND) - ages.first;
  const subtotals = aged
    .filter(hasFigure)
    .sort((one, other) => closedWidth(one) - closedWidth(other))
    .filter(({ ages }) => {
      const isPart = (part: Span | undefined): boolean =>
        part !== undefined &&
        part.first >= ages.first &&
        part.last <= ages.last &&
        (part.first > ages.first || part.last < ages.last);
      if (widthOf(ages) > 1 && ownersOf(ages).every(isPart)) return true;
      owners.fill(ages, ages.first, Math.min(ages.last, BEYOND) + 1);
      return false;
    });
  const isCovered = ({ ages }: Aged): boolean =>
    ownersOf(ages).some((owner) => owner !== undefined && (owner.first !== ages.first || owner.last !== ages.last));
  return [...subtotals, ...aged.filter((each) => !hasFigure(each) && isCovered(each))].map(({ row }) => row);
}
