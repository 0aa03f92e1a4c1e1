/** A long table says in a column of contents (statistikkvariabel) what each figure measures. */

import { howToChoose } from "../../io/address.js";
import { categoriesOf } from "../../io/column-categories.js";
import { InputError } from "../../io/input-error.js";
import { afterCode } from "../../io/labels/categories.js";
import { columnOf, remarkColumns } from "../../io/labels/names.js";
import { listed, shown } from "../../io/suggest.js";
import type { Row, Table } from "../../io/table.js";
import { VALUE, withLabelColumn, withoutColumns } from "../../io/table-shape.js";
import type { Quantity } from "./as-input.js";
import { type ColumnName, isNameOf } from "./columns.js";

/** How publishers word the figures that a run can use, beside the names of their columns. */
const WORDINGS: Partial<Record<ColumnName, RegExp>> = {
  population:
    /^(?:population(?: size| on | 1|$)|folkemengd|folketal|befolkning(?: 1| per 1\.|$)|innbyggere(?: \(antall\))?$)/,
  death_rate: /^(?:age.specific )?(?:death|mortality) rates?\b|dødsrate|^(?:døde|deaths) per /,
  fertility_rate:
    /^(?:age.specific )?fertility rates?\b|fruktbarhetsrate|(?:fødte|births) per \d[\d ,]* (?:kvinner|women)/,
  net_migration: /^netto(?:inn)?(?:vandring|flytting)|^net (?:im)?migration/,
};

/** Figures by year, sex and age that are easily downloaded in place of those. */
const OTHER_FIGURES =
  /\([qaldte]x\)|^(?:deaths|døde|(?:live )?births|(?:levende)?fødte|[ie]m?migration|(?:inn|ut)vandring|[qaldte]x|probdeath|lifexp|survivors)$|exposure|life expectancy|levealder|levetid|probability of dying|dødssannsynlighet/;

/** Keeps the contents that are asked for, each as a column. One of an unknown name is taken on trust, if it is alone. */
export function withContentsAsColumns(table: Table, { figures, companions = [] }: Quantity): Table {
  const [column, value] = [columnOf(table.columns, "contents"), table.columns.indexOf(VALUE)];
  if (column === undefined || value < 0) return table;
  const columns = withLabelColumn(table, column);
  const contents = [...categoriesOf(table, column)].map(([code, { cells }]) => {
    const text = cells[columns[columns.length - 1]];
    const words = [text, afterCode(text) ?? code].map((each) => each.toLowerCase().replaceAll("_", " "));
    const is = (name: ColumnName): boolean => words.some((each) => isNameOf(each, name) || WORDINGS[name]?.test(each));
    const isOther = words.some((each) => OTHER_FIGURES.test(each)) || (Object.keys(WORDINGS) as ColumnName[]).some(is);
    return { code, text, isOther, name: [...figures, ...companions].find(is) };
  });
  const main = contents.filter(({ name }) => name && figures.includes(name));
  if (main.length === 1) {
    const kept = contents.flatMap(({ code, name }) => (name ? [{ code, name }] : []));
    return pivoted(table, columns, [...new Map(kept.map((each) => [each.name, each])).values()]);
  }
  const usable = main.length > 1 ? main : contents.filter(({ isOther }) => !isOther);
  if (contents.length === usable.length && usable.length <= 1) return table;
  const texts = contents.map(({ text }) => text);
  const message =
    usable.length === 0
      ? `the figures are ${listed(texts)}, but ${figures[0]} is asked for. Download a table of that.`
      : `it is not clear which of ${listed(texts)} is the ${figures[0]}. ${howToChoose("contents", usable[0].code)}`;
  throw new InputError(message, { file: table.file });
}

function pivoted(table: Table, columns: readonly number[], kept: readonly { code: string; name: string }[]): Table {
  const value = table.columns.indexOf(VALUE);
  const places = new Map(kept.map(({ code }, place) => [code, place]));
  const rows = table.rows.filter(({ cells }) => places.has(cells[columns[0]]));
  const labels = withoutColumns({ ...table, rows }, [...columns, ...remarkColumns(table.columns), value]);
  const byLabels = new Map<string, Row>();
  const seen = new Set<string>();
  for (const [index, { line, cells }] of rows.entries()) {
    const own = labels.rows[index].cells;
    const [key, place] = [own.join("\0"), places.get(cells[columns[0]]) ?? 0];
    const row = byLabels.get(key) ?? { line, cells: [...own, ...kept.map(() => "")] };
    if (seen.has(`${place} ${key}`)) {
      const message = `the figure for ${shown(own.join(", "))} repeats line ${row.line}. Remove one.`;
      throw new InputError(message, { file: table.file, line });
    }
    row.cells[own.length + place] = cells[value];
    byLabels.set(key, row);
    seen.add(`${place} ${key}`);
  }
  return { ...table, columns: [...labels.columns, ...kept.map(({ name }) => name)], rows: [...byLabels.values()] };
}
