import { type Row, unpadded } from "../delimited.js";
import { InputError } from "../input-error.js";
import { checkSize } from "../table-shape.js";
import { type NumberStyle, plainNumber, RichText } from "./xlsx-values.js";
import { type Attributes, walkXml } from "./xml.js";

/** The rows of a sheet that hold anything, as text. Columns to the left of all content are left out. */
export function sheetRows(
  bytes: Buffer | undefined,
  file: string,
  strings: readonly string[],
  styles: readonly NumberStyle[],
): Row[] {
  const rows: Row[] = [];
  const inline = new RichText();
  let row: Row = { line: 0, cells: [] };
  let cell: Attributes = {};
  let [column, width, margin, element, hasFormula] = [-1, 0, Infinity, "", false];
  let value: string | undefined;

  const textOfCell = (): string => {
    const { t: type = "n", s: style = "0", r: name = "a cell" } = cell;
    if (type === "inlineStr") return inline.take();
    if (hasFormula && (value === undefined || (value === "" && type === "n"))) {
      const cause = `${name} has a formula with no result. Open the workbook in a spreadsheet, and save it.`;
      throw new InputError(cause, { file, line: row.line });
    }
    if (!value) return "";
    if (type === "n") return (styles[Number(style)] ?? plainNumber)(numberIn(value));
    if (type === "b") return value === "1" ? "TRUE" : "FALSE";
    const text = type === "s" ? strings[Number(value)] : value;
    if (text === undefined) throw new Error(`the text of ${name} is lost`);
    return text;
  };
  const endCell = (): void => {
    const text = unpadded(textOfCell());
    if (text === "") return;
    if (row.cells.length === 0) rows.push(row);
    [width, margin] = [Math.max(width, column + 1), Math.min(margin, column)];
    checkSize(rows.length, width, file);
    while (row.cells.length < column) row.cells.push("");
    row.cells[column] = text;
  };

  walkXml(bytes, file, {
    open(name, attributes) {
      element = name;
      inline.open(name, attributes);
      if (name === "row") [row, column] = [{ line: Number(attributes.r) || row.line + 1, cells: [] }, -1];
      else if (name === "c")
        [cell, column, value, hasFormula] = [attributes, columnOf(attributes.r) ?? column + 1, undefined, false];
      else if (name === "f") hasFormula = true;
      else if (name === "v") value = "";
    },
    text(text) {
      inline.text(text);
      if (element === "v") value += text;
    },
    close(name) {
      element = "";
      inline.close(name);
      if (name === "c") endCell();
    },
  });
  return margin === 0 ? rows : rows.map(({ line, cells }) => ({ line, cells: cells.slice(margin) }));
}

/** From 0, of a reference such as AB12. */
function columnOf(reference = ""): number | undefined {
  const letters = /^[A-Z]{1,3}(?=\d)/.exec(reference)?.[0];
  return letters === undefined
    ? undefined
    : [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function numberIn(value: string): number {
  if (value.trim() !== "" && Number.isFinite(Number(value))) return Number(value);
  throw new Error("a cell that should hold a number holds none");
}
