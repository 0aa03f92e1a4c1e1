/** The long form in which every publisher's format ends: the labels, a flag if any figure has one, and the figure. */

import type { Row } from "../delimited.js";
import { isMissing, isNumeric } from "../numbers.js";
import { type Content, checkSize, columnName, FLAG, VALUE } from "../table-shape.js";

type LongContent = Pick<Content, "columns" | "rows">;

export class LongRows {
  readonly #names: readonly string[];
  readonly #rows: Row[] = [];
  readonly #flags = new Map<number, string>();

  constructor(names: readonly string[], count: number, file: string) {
    checkSize(count, names.length + 1, file);
    this.#names = names;
  }

  add(line: number, labels: readonly string[], figure: string, flag = ""): void {
    if (flag !== "") this.#flags.set(this.#rows.length, flag);
    this.#rows.push({ line, cells: labels.toSpliced(labels.length, 0, figure) });
  }

  finish(): LongContent {
    const last = this.#flags.size > 0 ? [FLAG, VALUE] : [VALUE];
    const columns = [...distinctNames(this.#names, last), ...last];
    const rows = this.#rows;
    // In place, so that a large table is not held twice.
    for (const [index, { line, cells }] of this.#flags.size > 0 ? rows.entries() : []) {
      rows[index] = { line, cells: cells.toSpliced(-1, 0, this.#flags.get(index) ?? "") };
    }
    return { columns, rows };
  }
}

function distinctNames(names: readonly string[], reserved: readonly string[]): string[] {
  const taken = new Set(reserved);
  return names.map((written, index) => {
    let name = columnName(written) || `column_${index + 1}`;
    while (taken.has(name)) name += `_${index + 1}`;
    taken.add(name);
    return name;
  });
}

/** A dimension that runs across a table, with a label for each column of figures. */
export interface Heading {
  readonly name: string;
  readonly labels: readonly string[];
}

export interface WideRow {
  readonly line: number;
  readonly labels: readonly string[];
  readonly figures: readonly string[];
}

/** One row for each figure of a wide table. */
export function melted(
  names: readonly string[],
  headings: readonly Heading[],
  body: readonly WideRow[],
  file: string,
  split: (text: string) => readonly [figure: string, flag: string] = splitFlag,
): LongContent {
  const width = headings[0]?.labels.length ?? 1;
  const long = new LongRows([...names, ...headings.map(({ name }) => name)], body.length * width, file);
  const across = Array.from({ length: width }, (_, column) => headings.map(({ labels }) => labels[column]));
  for (const { line, labels, figures } of body) {
    for (const [column, more] of across.entries()) long.add(line, labels.concat(more), ...split(figures[column] ?? ""));
  }
  return long.finish();
}

/** Eurostat's letters after a blank, as in "78115 b" and ": @C", or the star of a provisional figure. */
const FLAGGED = /(?:\s[bcdefimnprsuz]{1,4}(?:@[a-z])?|\s@[a-z]|\*{1,3})$/i;

function splitFlag(text: string): [figure: string, flag: string] {
  const start = text.search(FLAGGED);
  if (start <= 0) return [text, ""];
  const figure = text.slice(0, start).trim();
  return isNumeric(figure) || isMissing(figure) ? [figure, text.slice(start).trim()] : [text, ""];
}

/** A number or a mark for a missing one, with or without a flag. */
export function isFigure(text: string): boolean {
  const [figure] = splitFlag(text);
  return isMissing(figure) || isNumeric(figure);
}

const SAMPLE_ROWS = 200;

/** At least half is enough, so that a slip in a column of figures is reported and does not make labels of them. */
export function holdsFigures(rows: readonly Row[], column: number): boolean {
  const step = Math.ceil(rows.length / SAMPLE_ROWS);
  let balance = 0;
  for (let index = 0; index < rows.length; index += step) {
    const text = rows[index].cells[column] ?? "";
    if (text !== "") balance += isFigure(text) ? 1 : -1;
  }
  return balance >= 0;
}
