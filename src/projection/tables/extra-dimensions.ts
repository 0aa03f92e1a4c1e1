/** Dimensions that a run has no use for, such as region or marital status. */

import { howToChoose } from "../../io/address.js";
import { categoriesOf, totalsOf } from "../../io/column-categories.js";
import { InputError } from "../../io/input-error.js";
import { regionCodeOf } from "../../io/labels/categories.js";
import { dimensionNamed, isRemark } from "../../io/labels/names.js";
import { figureColumns } from "../../io/long-form.js";
import { listed, shown } from "../../io/suggest.js";
import { summedOver } from "../../io/sum.js";
import type { Row, Table } from "../../io/table.js";
import { LABEL_SUFFIX, withNote, withoutColumns } from "../../io/table-shape.js";
import type { Quantity } from "./as-input.js";
import { findColumn } from "./columns.js";

/** Takes a dimension's total if it has one, and sums counts over counties or municipalities. Refuses the rest. */
export function withoutExtraDimensions(whole: Table, quantity: Quantity, figures: readonly string[]): Table {
  let table = whole;
  for (
    let extra = extraDimensions(table, quantity, figures);
    extra.length > 0;
    extra = extraDimensions(table, quantity, figures)
  ) {
    const totalled = extra.find(({ column }) => totalsOf(table, column).length === 1);
    const [region] = extra
      .filter(({ column }) => quantity.isCount && isOfDisjointRegions(table, column))
      .toSorted((one, other) => categoriesOf(table, other.column).size - categoriesOf(table, one.column).size);
    if (totalled) table = onlyTotal(table, totalled.column);
    else if (region) table = summedOverRegions(table, region.column, quantity, figures);
    else throw unsettled(table, extra[0], quantity);
  }
  return table;
}

/** The columns that tell rows apart for this quantity. */
export function keyColumns(table: Table, { keys }: Quantity): number[] {
  return (["year", "sex", "age", "age_start", ...keys] as const).flatMap((name) => findColumn(table, name) ?? []);
}

interface Extra {
  readonly column: number;
  /** Two rows of the same year, sex and age that differ in it. */
  readonly rows: readonly [Row, Row];
}

function extraDimensions(table: Table, quantity: Quantity, figures: readonly string[]): Extra[] {
  const keys = keyColumns(table, quantity);
  if (findColumn(table, "age") === undefined && findColumn(table, "age_start") === undefined) return [];
  const known = new Set([...keys, ...figureColumns(table)]);
  const candidates = table.columns.flatMap((name, column) =>
    known.has(column) || figures.includes(name) || isRemark(name) || name.endsWith(LABEL_SUFFIX) ? [] : [column],
  );
  return candidates.length === 0 ? [] : varying(table, keys, candidates);
}

/** Those of the columns that can differ between two rows with the same keys. */
function varying({ rows }: Table, keys: readonly number[], columns: readonly number[]): Extra[] {
  const [firsts, found] = [new Map<string, Row>(), new Map<number, Extra>()];
  for (const row of rows) {
    const key = keys.map((column) => row.cells[column]).join("\0");
    const first = firsts.get(key) ?? row;
    firsts.set(key, first);
    for (const column of columns) {
      if (first.cells[column] !== row.cells[column] && !found.has(column))
        found.set(column, { column, rows: [first, row] });
    }
  }
  return columns.flatMap((column) => found.get(column) ?? []);
}

function onlyTotal(table: Table, column: number): Table {
  const [total] = totalsOf(table, column);
  const rows = table.rows.filter(({ cells }) => cells[column] === total);
  return withNote({ ...table, rows }, `Of ${table.columns[column]}, only the total ${shown(total)} is used.`);
}

/** Codes of two, four or six digits show which regions lie in others. Names and countries do not. */
function isOfDisjointRegions(table: Table, column: number): boolean {
  const isCoded = (label: string): boolean => /^(?:\d\d){1,3}[a-z]?$/.test(regionCodeOf(label) ?? "");
  return dimensionNamed(table.columns[column]) === "region" && [...categoriesOf(table, column).keys()].every(isCoded);
}

/** What only describes a region, such as its name or its county, goes with it, and so do figures that are not used. */
function summedOverRegions(table: Table, column: number, quantity: Quantity, figures: readonly string[]): Table {
  const kept = new Set([column, ...keyColumns(table, quantity), ...figures.map((name) => table.columns.indexOf(name))]);
  const others = [...table.columns.keys()].filter((other) => !kept.has(other));
  const dimensions = new Set(varying(table, [column], others).map((extra) => extra.column));
  for (const figure of figureColumns(table)) dimensions.delete(figure);
  const lean = withoutColumns(
    table,
    others.filter((other) => !dimensions.has(other)),
  );
  const [region, ...summed] = [table.columns[column], ...figures].map((name) => lean.columns.indexOf(name));
  return summedOver(lean, region, summed);
}

function unsettled(table: Table, { column, rows: [first, second] }: Extra, { isCount }: Quantity): InputError {
  const name = table.columns[column];
  const categories = [...categoriesOf(table, column).keys()];
  const sum = isCount ? ` If none of them lies in another, ${shown(`#sum=${name}`)} adds them up.` : "";
  return new InputError(
    `the row has the year, sex and age of line ${first.line}. They differ in ${name}, which has ${listed(categories)}. ` +
      `${howToChoose(name, categories[0])}${sum}`,
    { file: table.file, line: second.line },
  );
}
