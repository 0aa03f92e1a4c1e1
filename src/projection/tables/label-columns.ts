import { categoriesOf, totalsOf } from "../../io/column-categories.js";
import { isTotal, sexOf } from "../../io/labels/categories.js";
import { agesOf, yearsOf } from "../../io/labels/spans.js";
import type { Table } from "../../io/table.js";
import { withLabelColumn, withoutColumns } from "../../io/table-shape.js";
import type { Quantity } from "./as-input.js";
import { type ColumnName, findColumn } from "./columns.js";
import { levelOf } from "./level.js";
import { backgroundOf } from "./population-groups.js";

const READERS: Partial<Record<ColumnName, (label: string) => unknown>> = {
  year: yearsOf,
  sex: sexOf,
  age: agesOf,
  alternative: levelOf,
  background: backgroundOf,
  years_of_residence: agesOf,
};

/**
 * Of a dimension's codes and texts, keeps the text where it is known. A code can be a mere position, and is trusted
 * only if it is not a bare number or the text has the same number.
 */
export function withKnownLabels(whole: Table): Table {
  let table = whole;
  for (const [name, read] of Object.entries(READERS)) {
    const column = findColumn(table, name as ColumnName);
    if (column === undefined) continue;
    const [, texts] = withLabelColumn(table, column);
    if (texts === undefined) continue;
    const totals = new Set(totalsOf(table, column));
    const categories = [...categoriesOf(table, column)];
    const isKnown = (label: string): boolean => read(label.toLowerCase()) !== undefined;
    const labelOf = (code: string, text: string): string => {
      if (isKnown(text)) return text;
      if (totals.has(code)) return "total";
      const isPosition = /^\d+$/.test(code) && !text.match(/\d+/g)?.map(Number).includes(Number(code));
      return isKnown(code) && !isPosition ? code : text;
    };
    const labels = new Map(categories.map(([code, { cells }]) => [code, labelOf(code, cells[texts])]));
    const rows = table.rows.map(({ line, cells }) => ({
      line,
      cells: cells.with(column, labels.get(cells[column]) ?? ""),
    }));
    table = withoutColumns({ ...table, rows }, [texts]);
  }
  return table;
}

/** A dash after an age means "or under" in the HFD's "12-", but "or over" where the other ages end just below it. */
export function withOpenAgeMarked(table: Table): Table {
  const column = findColumn(table, "age");
  if (column === undefined) return table;
  const aged = [...categoriesOf(table, column).keys()].flatMap((label) => {
    const ages = agesOf(label.toLowerCase());
    return ages ? [{ label, last: ages.last }] : [];
  });
  const [top, next] = aged.sort((one, other) => other.last - one.last);
  if (!next || next.last !== top.last - 1 || !/^\d+ ?[-–](?: ?(?:år|years))?$/i.test(top.label)) return table;
  const rows = table.rows.map((row) =>
    row.cells[column] === top.label ? { line: row.line, cells: row.cells.with(column, `${top.last}+`) } : row,
  );
  return { ...table, rows };
}

/** Rates for both sexes together hold for each, and a population of all backgrounds together has none. */
export function withoutLoneTotals(whole: Table, { isCount, keys }: Quantity): Table {
  let table = whole;
  for (const name of isCount ? keys : (["sex"] as const)) {
    const column = findColumn(table, name);
    if (column === undefined || name === "years_of_residence") continue;
    const rows = table.rows.filter(({ cells }) => !isTotal(cells[column].toLowerCase()));
    if (rows.length === 0) table = withoutColumns(table, [column]);
    else if (name !== "sex" && rows.length < table.rows.length) table = { ...table, rows };
  }
  return table;
}
