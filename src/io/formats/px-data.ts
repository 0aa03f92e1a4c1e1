/** The figures of a PC-Axis file, which follow `DATA=`. */

import { InputError } from "../input-error.js";
import { isMissing, parseWithMark, unambiguous } from "../numbers.js";
import { shown } from "../suggest.js";
import type { CubeCell } from "./cube.js";

interface Data {
  readonly text: string;
  readonly file: string;
  readonly offset: number;
  readonly line: number;
  /** The number of cells that the variables make. */
  readonly count: number;
}

interface Token {
  readonly word: string;
  readonly line: number;
}

export function cellsInOrder(data: Data): (index: number) => CubeCell {
  const cells: CubeCell[] = [];
  let [found, line] = [0, data.line];
  for (const token of tokensOf(data)) {
    line = token.line;
    const cell = cellOf(token, data.file);
    if (++found <= data.count) cells.push(cell);
  }
  if (found === data.count) return (index) => cells[index];
  const remedy = found < data.count ? "The file may be cut short" : "A comma or a blank parts two figures";
  const cause = `DATA has ${found} figures, but the variables make ${data.count} cells.`;
  throw new InputError(`${cause} ${remedy}. Download it again.`, { file: data.file, line });
}

/** Each row starts with its categories of the stub. Rows that hold only zeros are left out of such a file. */
export function cellsByKey(data: Data, keys: readonly (readonly string[])[]): (index: number) => CubeCell {
  const { file } = data;
  const positions = keys.map((categories) => new Map(categories.map((category, index) => [category, index])));
  const width = data.count / keys.reduce((rows, { length }) => rows * length, 1);
  const rows = new Map<number, CubeCell[]>();
  let [row, keysRead, cells, line] = [0, 0, [] as CubeCell[], data.line];
  for (const token of tokensOf(data)) {
    line = token.line;
    if (keysRead < keys.length) {
      const position = positions[keysRead].get(token.word);
      if (position === undefined) {
        const cause = `${shown(token.word)} is not a category of variable ${keysRead + 1} in STUB.`;
        throw new InputError(`${cause} Each row needs its keys and ${width} figures.`, { file, line });
      }
      row = row * keys[keysRead++].length + position;
    } else if (cells.push(cellOf(token, file)) === width) {
      if (rows.has(row)) throw new InputError("the row has the keys of an earlier one. Remove one.", { file, line });
      rows.set(row, cells);
      [row, keysRead, cells] = [0, 0, []];
    }
  }
  // Rows that are lost from the end would be taken for zeros.
  if (keysRead > 0 || !data.text.trimEnd().endsWith(";")) {
    throw new InputError("DATA stops before its last row or semicolon. Download the file again.", { file, line });
  }
  const zero = { line: data.line, figure: "0" };
  return (index) => rows.get(Math.floor(index / width))?.[index % width] ?? zero;
}

/** Blanks, tabs, commas and semicolons all part figures. */
function* tokensOf({ text, offset, line }: Data): Generator<Token> {
  const pattern = /\n|"([^"\n]*)"|[^\s,;]+/g;
  pattern.lastIndex = offset;
  let current = line;
  for (const [token, quoted] of text.matchAll(pattern)) {
    if (token === "\n") current++;
    else yield { word: quoted?.trim() ?? token, line: current };
  }
}

/** Dots mark a missing figure. A dash is nil, which is exactly zero. */
function cellOf({ word, line }: Token, file: string): CubeCell {
  if (word === "-") return { line, figure: "0", flag: "nil" };
  if (parseWithMark(word, ".") !== undefined) return { line, figure: unambiguous(word) };
  if (isMissing(word)) return { line, figure: word };
  throw new InputError(`${shown(word)} in DATA is neither a number nor a mark such as "..". Correct it.`, {
    file,
    line,
  });
}
