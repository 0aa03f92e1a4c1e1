/** SDMX-CSV 1 and 2, with codes, with labels, or with both in one column or in two. */

import type { Row } from "../delimited.js";
import { InputError } from "../input-error.js";
import { usedWidth } from "../table-body.js";
import { type Content, checkSize, columnName, fitted, LABEL_SUFFIX } from "../table-shape.js";
import { holdsFigures, melted } from "./long-rows.js";

const MEASURE = /^obs_value\w*$/;
/** Columns about the message, and not about its figures. */
const TECHNICAL = /^(?:structure(?:\[.?\])?|structure_name|action|last_update|series_key|obs_key|key)(?:_label)?$/;

/** The separator is the character after the first word, which in version 2 may itself hold a semicolon. */
export function sdmxDelimiter(text: string): string | undefined {
  return /^\s*"?(?:DATAFLOW|STRUCTURE(?:\[.\])?)"?([,;\t|])/i.exec(text)?.[1];
}

export function isSdmx({ cells }: Row): boolean {
  const isVersion2 = /^structure(?:\[.\])?$/i.test(cells[0]) && /^structure_id$/i.test(cells[1]);
  return isVersion2 || cells.some((cell) => MEASURE.test(idOf(cell)));
}

export function sdmxContent([header, ...rest]: readonly Row[], file: string): Content {
  const written = header.cells.slice(0, usedWidth(header));
  checkSize(rest.length, written.length, file);
  const ids = idsOf(written);
  const body = rest.map((row) => fitted(row, ids, file));
  const action = ids.indexOf("action");
  const deletion = body.find(({ cells }) => /^d(?:elete)?$/i.test(cells[action] ?? ""));
  if (deletion) {
    const cause = "the row deletes figures, so the file is a list of changes. Download the whole dataset.";
    throw new InputError(cause, { file, line: deletion.line });
  }
  const isOfMeasure = (column: number): boolean => MEASURE.test(ids[column]);
  const measures = [...ids.keys()].filter((column) => isOfMeasure(column) && !ids[column].endsWith(LABEL_SUFFIX));
  if (measures.length === 0 || !measures.every((column) => holdsFigures(body, column))) {
    const cause = "there is no column OBS_VALUE with figures. Give the column of figures that name.";
    throw new InputError(cause, { file, line: header.line });
  }
  const isUsed = (column: number): boolean => body.some(({ cells }) => cells[column] !== "");
  const columns = [...ids.keys()]
    .filter((column) => !isOfMeasure(column) && !TECHNICAL.test(ids[column]) && isUsed(column))
    .flatMap((column) => partsOf(ids[column], column, written[column].includes(":"), body));
  // A row with neither a time nor a figure holds only the attributes of a series.
  const time = ids.indexOf("time_period");
  const wide = body
    .filter(({ cells }) => cells[time] !== "" || measures.some((column) => cells[column] !== ""))
    .map(({ line, cells }) => ({
      line,
      labels: columns.map(({ of }) => of(cells)),
      figures: measures.map((column) => cells[column]),
    }));
  const headings = measures.length > 1 ? [{ name: "contents", labels: measures.map((column) => written[column]) }] : [];
  const names = columns.map(({ name }) => name);
  return { ...melted(names, headings, wide, file), format: "SDMX-CSV" };
}

/** "SEX: Sex" and "OBS_STATUS[]" are SEX and OBS_STATUS. */
function idOf(heading: string): string {
  return columnName(heading.split(/[:[]/, 1)[0]);
}

/** With STRUCTURE_NAME, each component has a second column for the names of its codes. */
function idsOf(written: readonly string[]): string[] {
  const ids = written.map(idOf);
  if (!ids.includes("structure_name")) return ids;
  const first = ids.findLastIndex((id, column) => column < 6 && /^(?:structure_name|action|\w+_key)$/.test(id)) + 1;
  return ids.map((id, column) => (column > first && (column - first) % 2 === 1 ? ids[column - 1] + LABEL_SUFFIX : id));
}

interface Part {
  readonly name: string;
  readonly of: (cells: readonly string[]) => string;
}

/** A column in which every cell is "CODE: label" becomes two. */
function partsOf(name: string, column: number, isLabelled: boolean, body: readonly Row[]): Part[] {
  const coded = isLabelled ? /^[\w@$.+-]+:/ : /^[A-Z\d_@$+-]+: ?(?=\D|\d+ |\d{4}$)/;
  const isCoded = ({ cells }: Row): boolean => cells[column] === "" || coded.test(cells[column]);
  if (/^(?:dataflow|structure_id)$/.test(name) || !body.every(isCoded)) return [{ name, of: (cells) => cells[column] }];
  return [
    { name, of: (cells) => cells[column].split(":", 1)[0] },
    { name: name + LABEL_SUFFIX, of: (cells) => cells[column].slice(cells[column].indexOf(":") + 1).trim() },
  ];
}
