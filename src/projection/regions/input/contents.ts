import { howToChoose } from "../../../io/address.js";
import { categoriesOf } from "../../../io/column-categories.js";
import { InputError } from "../../../io/input-error.js";
import { afterCode } from "../../../io/labels/categories.js";
import { columnOf } from "../../../io/labels/names.js";
import { listed } from "../../../io/suggest.js";
import type { Table } from "../../../io/table.js";
import { withLabelColumn } from "../../../io/table-shape.js";
import type { FIGURE_COLUMNS } from "./figures.js";

type Kind = keyof typeof FIGURE_COLUMNS;

/** How publishers word each kind of count. */
const WORDINGS: Record<Kind, RegExp> = {
  population: /^(?:population|folkemengd|folketal|befolkning|innbyggere)/,
  births: /^(?:(?:live ?)?births|(?:levende ?)?fødte)/,
  deaths: /^(?:deaths|døde)/,
  moves: /^(?:moves|movers|\S*(?:flytting|vandring|migration))/,
};
const RATE = /\b(?:per|pr\.?) 10*[ ,.]?00|\brates?\b/;

/** Refuses contents that are known to be another figure. One of an unknown name, or "Persons", is taken on trust. */
export function refuseOtherContents(table: Table, kind: Kind): void {
  const column = columnOf(table.columns, "contents");
  if (column === undefined) return;
  const texts = withLabelColumn(table, column).at(-1) ?? column;
  const contents = [...categoriesOf(table, column)].map(([code, { cells }]) => ({ code, text: cells[texts] }));
  const usable = contents.filter(({ text }) => !isOtherThan(kind, text.toLowerCase().replaceAll("_", " ")));
  if (usable.length === contents.length) return;
  const remedy = usable.length === 0 ? "Download a table of that." : howToChoose("contents", usable[0].code);
  const given = listed(contents.map(({ text }) => text));
  throw new InputError(`the figures are ${given}, but a count of ${kind} is asked for. ${remedy}`, {
    file: table.file,
  });
}

function isOtherThan(kind: Kind, text: string): boolean {
  const words = afterCode(text) ?? text;
  return RATE.test(words) || Object.entries(WORDINGS).some(([other, wording]) => other !== kind && wording.test(words));
}
