/** Rows of cells, from delimited text or a spreadsheet, as a table. */

import type { Choices } from "../address.js";
import type { Row } from "../delimited.js";
import { InputError } from "../input-error.js";
import { columnOf, namesLabels } from "../labels/names.js";
import { withoutTitlesAndNotes } from "../table-body.js";
import { type Content, checkSize, columnNames, fitted, VALUE } from "../table-shape.js";
import { crossBody } from "./cross-body.js";
import { crossTable, TABLE_NUMBER } from "./cross-table.js";
import { hasPeriod, splitHeadings } from "./headings.js";
import { holdsFigures, melted } from "./long-rows.js";

/** A plain table keeps its columns. One with years or several rows of headings across it becomes long. */
export function sheetContent(rows: readonly Row[], file: string, choices: Choices): Content {
  if (rows.length === 0) throw new InputError("the file is empty. It needs a header row and data.", { file });
  const cross = crossTable(rows, file);
  if (cross) return cross;
  const [header, ...body] = withoutTitlesAndNotes(rows);
  const columns = columnNames(header, file);
  checkSize(body.length, columns.length, file);
  const caption = captionOf(rows.slice(0, rows.indexOf(header)));
  const plain = { columns, rows: body.map((row) => fitted(row, columns, file)) };
  const texts = header.cells.slice(0, columns.length);
  const title = [rows[0].cells[0], texts[texts.length - 1]].find((text) => TABLE_NUMBER.test(text));
  // In two of Statistikkbanken's layouts, the title heads the one column of figures.
  const isTitled = title === texts[texts.length - 1] && columnOf(columns, "contents") !== undefined;
  const stubs =
    chosenStubs(choices, columns, file) ?? stubsBeforeYears(texts, plain) ?? (isTitled ? texts.length - 1 : undefined);
  if (stubs === undefined) {
    const written = new Map(
      columns.flatMap((name, index) => (texts[index] === name ? [] : [[name, texts[index]] as const])),
    );
    return {
      ...plain,
      ...caption,
      ...(written.size > 0 && { headings: written }),
      ...(title && { format: "Statistikkbanken", title }),
    };
  }
  const names = texts.slice(0, stubs);
  const headings = splitHeadings(texts.slice(stubs), names);
  const long = melted(names, headings, crossBody(plain.rows, stubs, columns.length, file), file);
  return { ...long, ...caption, format: title ? "Statistikkbanken" : "wide table", title };
}

/** A comma in a line of text has split it into cells. */
function captionOf(above: readonly Row[]): Pick<Content, "caption"> {
  const lines = above.map(({ cells }) => cells.filter((cell) => cell !== "").join(", "));
  return lines.length > 0 ? { caption: lines.join("\n") } : {};
}

function chosenStubs(choices: Choices, columns: readonly string[], file: string): number | undefined {
  const chosen = choices.take("labels");
  if (chosen === undefined) return undefined;
  if (/^\d+$/.test(chosen) && Number(chosen) < columns.length) return Number(chosen);
  throw new InputError(`#labels is the number of columns of labels, from 0 to ${columns.length - 1}.`, { file });
}

/** The number of columns of labels, if all the others are headed by a year and none of them is of years. */
function stubsBeforeYears(texts: readonly string[], { columns, rows }: Content): number | undefined {
  const stubs = texts.findLastIndex((text) => !hasPeriod(text)) + 1;
  if (stubs === 0 || stubs === texts.length || columns.includes(VALUE)) return undefined;
  if (columnOf(columns.slice(0, stubs), "year") !== undefined) return undefined;
  // In "age, rate, weight 2020" the last is one figure among several, and not a dimension.
  const followsFigures = stubs > 1 && !namesLabels(columns[stubs - 1]) && holdsFigures(rows, stubs - 1);
  const isAlone = stubs === texts.length - 1;
  return holdsFigures(rows, stubs) && !(isAlone && followsFigures) ? stubs : undefined;
}
