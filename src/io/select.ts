import type { Choices } from "./address.js";
import { formatNumber } from "./cells.js";
import { withNumbersSettled } from "./decimal-mark.js";
import type { Row } from "./delimited.js";
import { InputError } from "./input-error.js";
import { regionCodeOf, sexOf } from "./labels/categories.js";
import { bare, columnOf, dimensionNamed } from "./labels/names.js";
import { figureColumns } from "./long-form.js";
import { unambiguous } from "./numbers.js";
import { didYouMean, listed, shown } from "./suggest.js";
import { summedOver } from "./sum.js";
import { optionalNumberAt } from "./table-cells.js";
import { type Table, withLabelColumn } from "./table-shape.js";

/** Applies the choices that are not for one format: how numbers are written, which rows count, and sums. */
export function withChoices(whole: Table, choices: Choices): Table {
  if (choices.rest().length === 0) return whole;
  const mark = choices.among("decimal", ["point", "comma"]);
  const dashIsZero = choices.among("dash", ["missing", "zero"]) === 1;
  const per = choices.take("per");
  const sums = choices.takeAll("sum");
  let table = withNumbersSettled(whole, mark === undefined ? undefined : ([".", ","] as const)[mark]);
  for (const [name, values] of choices.rest()) table = selected(table, chosenColumn(table, name), values);
  if (dashIsZero) table = withFigures(table, (row, column) => row.cells[column].replace(/^[-–—]$/, "0"));
  if (per !== undefined) {
    if (!/^10{0,6}$/.test(per))
      throw new InputError(`#per is ${shown(per)}. Write 1, 100, 1000 or the like.`, { file: table.file });
    table = { ...scaled(table, figureColumns(table), () => 1 - per.length), isScaled: true };
  }
  for (const name of sums) table = summedOver(table, chosenColumn(table, name), figureColumns(table));
  return table;
}

/** Moves the decimal point of the figures, which unlike a product leaves no rounding error. */
export function scaled(table: Table, columns: readonly number[], powerOf: (row: Row) => number): Table {
  const shifted = (row: Row, column: number): string => {
    const figure = optionalNumberAt(table, row, column);
    return figure === undefined
      ? row.cells[column]
      : unambiguous(String(Number(`${formatNumber(figure)}e${powerOf(row)}`)));
  };
  return withFigures(table, shifted, columns);
}

function withFigures(
  table: Table,
  figureOf: (row: Row, column: number) => string,
  columns: readonly number[] = figureColumns(table),
): Table {
  const rows = table.rows.map((row) => {
    const cells = [...row.cells];
    for (const column of columns) cells[column] = figureOf(row, column);
    return { line: row.line, cells };
  });
  return { ...table, rows };
}

/** By its own name, or by any name of its dimension: `sex` finds `kjønn`. */
function chosenColumn({ columns, file }: Table, name: string): number {
  const own = columns.findIndex((column) => bare(column) === bare(name));
  const dimension = dimensionNamed(name);
  const column = own >= 0 ? own : dimension && columnOf(columns, dimension);
  if (column !== undefined) return column;
  const cause = `${shown(name)} after the file's name is neither a choice for this format nor a column.`;
  throw new InputError(`${cause} The columns are ${listed(columns)}.${didYouMean(name, columns)}`, { file });
}

/** The rows with one of the values, as a code or a text. A label such as "0301 Oslo" answers to either part. */
function selected(table: Table, column: number, values: readonly string[]): Table {
  const columns = withLabelColumn(table, column);
  const labels = [...new Set(columns.flatMap((each) => table.rows.map((row) => row.cells[each])))];
  const isSex = dimensionNamed(table.columns[column]) === "sex";
  const wanted = new Set(
    values.flatMap((value) => {
      const lower = value.toLowerCase();
      const tests = [
        (label: string) => label === value,
        (label: string) => label.toLowerCase() === lower,
        (label: string) => [regionCodeOf(label), ...partsOf(label.toLowerCase())].includes(lower),
        (label: string) => isSex && sexOf(lower) !== undefined && sexOf(label.toLowerCase()) === sexOf(lower),
      ];
      const found = tests.map((test) => labels.filter(test)).find((matches) => matches.length > 0);
      if (found) return found;
      const cause = `no row has ${shown(value)} as its ${table.columns[column]}. There are ${listed(labels)}.`;
      throw new InputError(cause + didYouMean(value, labels), { file: table.file });
    }),
  );
  return { ...table, rows: table.rows.filter((row) => columns.some((each) => wanted.has(row.cells[each]))) };
}

function partsOf(label: string): string[] {
  return /^(\S*\d\S*?):? (?:- )?(.+)$/.exec(label.slice(0, 200))?.slice(1) ?? [];
}
