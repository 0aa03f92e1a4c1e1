/** Eurostat's TSV. The first cell names the dimensions, as in `unit,sex,geo\TIME_PERIOD`; the last runs across. */

import type { Row } from "../delimited.js";
import { InputError } from "../input-error.js";
import { shown } from "../suggest.js";
import { usedWidth } from "../table-body.js";
import type { Content } from "../table-shape.js";
import { melted } from "./long-rows.js";

const CORNER = /^[\w ,]+\\\w+$/;

/** The commas inside the first cell would otherwise be taken for the separator. */
export function eurostatDelimiter(text: string): string | undefined {
  return /^"?[\w ,]+\\\w+"? *([\t;|,])/.exec(text.trimStart())?.[1];
}

export function isEurostat({ cells }: Row): boolean {
  return cells.some((cell) => CORNER.test(cell));
}

export function eurostatContent([header, ...rest]: readonly Row[], file: string): Content {
  const stubs = header.cells.findIndex((cell) => CORNER.test(cell)) + 1;
  const keysOf = (cells: readonly string[]): string[] =>
    cells.slice(0, stubs).flatMap((cell) => cell.split(",").map((key) => key.trim()));
  const names = keysOf(header.cells);
  const [last, across] = names[names.length - 1].split("\\");
  const width = usedWidth(header);
  if (width === stubs) {
    const cause = `no column follows ${shown(header.cells[stubs - 1])}. It must stand before the figures.`;
    throw new InputError(cause, { file, line: header.line });
  }
  const body = rest.map((row) => {
    const labels = keysOf(row.cells);
    if (labels.length === names.length && row.cells.length >= width && usedWidth(row) <= width) {
      return { line: row.line, labels, figures: row.cells.slice(stubs) };
    }
    const found = `the row has ${labels.length} codes and ${Math.max(0, usedWidth(row) - stubs)} figures`;
    const cause = `${found}, but the header has ${names.length} and ${width - stubs}. Download the file again.`;
    throw new InputError(cause, { file, line: row.line });
  });
  const heading = { name: across, labels: header.cells.slice(stubs, width) };
  return { ...melted(names.with(-1, last), [heading], body, file), format: "Eurostat TSV", decimalMark: "." };
}
