import { withNumbersSettled } from "./decimal-mark.js";
import { namesInTitle } from "./formats/cross-names.js";
import { splitHeadings } from "./formats/headings.js";
import { type Heading, holdsFigures, melted } from "./formats/long-rows.js";
import { InputError } from "./input-error.js";
import { isRemark, namesLabels } from "./labels/names.js";
import { listed } from "./suggest.js";
import { type Content, columnName, type Table, VALUE } from "./table-shape.js";

/**
 * The columns that hold figures: `value`, or else the last run of columns of numbers that are not labels. A column is
 * of labels if it has such a name or one that the title lists, if its numbers have leading zeros, or if it is the first
 * and has figures after it.
 */
export function figureColumns({ columns, rows, title = "" }: Content): number[] {
  if (columns.includes(VALUE)) return [columns.indexOf(VALUE)];

  const inTitle = new Set(namesInTitle(title).map(columnName));
  const isCoded = (column: number): boolean => rows.some(({ cells }) => /^0\d+$/.test(cells[column]));
  // "x" and "none" can mark a missing figure, but a column of nothing else is text.
  const isOfWords = (column: number): boolean => rows.every(({ cells }) => /^\p{L}/u.test(cells[column]));
  const isFigures = (column: number): boolean =>
    !namesLabels(columns[column]) &&
    !isRemark(columns[column]) &&
    !inTitle.has(columns[column]) &&
    holdsFigures(rows, column) &&
    !isCoded(column) &&
    !isOfWords(column);
  const hasAny = (column: number): boolean => columns.length === 1 || rows.some((row) => row.cells[column] !== "");
  const last = columns.findLastIndex((_, column) => isFigures(column) && hasAny(column));
  if (last < 0) return [];
  let [first, end] = [last, last + 1];
  while (first > 1 && isFigures(first - 1)) first--;
  while (end < columns.length && isFigures(end)) end++;
  return Array.from({ length: end - first }, (_, index) => first + index);
}

/** The table with one row for each figure, which stands last, in `value`. */
export function longForm(table: Table): Table {
  const { file, columns } = table;
  if (table.rows.length === 0) throw new InputError("the table has a header but no rows of figures.", { file });
  if (columns.at(-1) === VALUE) return table;
  const figures = figureColumns(table);
  if (figures.length === 0) {
    const remedy = `If the first N columns are labels and the rest figures, put #labels=N after the file's name.`;
    throw new InputError(`no column holds figures. The columns are ${listed(columns)}. ${remedy}`, { file });
  }
  const isFigure = new Set(figures);
  const labels = [...columns.keys()].filter((column) => !isFigure.has(column));
  const names = labels.map((column) => columns[column]);
  const headings = columns.includes(VALUE) ? [] : headingsOver(table, figures);
  const body = withNumbersSettled(table).rows.map(({ line, cells }) => ({
    line,
    labels: labels.map((column) => cells[column]),
    figures: figures.map((column) => cells[column]),
  }));
  return { ...table, ...melted(names, headings, body, file) };
}

/** The dimensions that the names of the columns of figures hold, as `male` and `female` hold sex. */
export function headingsOver({ columns, headings }: Content, figures: readonly number[]): Heading[] {
  const isFigure = new Set(figures);
  const names = figures.map((column) => headings?.get(columns[column]) || columns[column]);
  const asContents = [{ name: "contents", labels: names }];
  const split = splitHeadings(
    names.map((name) => name.replace(/(?<!^y)_/gi, " ")),
    columns.filter((_, column) => !isFigure.has(column)),
  );
  return split.length === 1 && split[0].name === "contents" ? asContents : split;
}
