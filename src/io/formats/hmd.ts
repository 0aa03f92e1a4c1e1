/** The text tables of the Human Mortality and Fertility Databases, and other tables that are aligned with blanks. */

import type { Row } from "../delimited.js";
import { InputError } from "../input-error.js";
import { namesLabels } from "../labels/names.js";
import { type Content, columnNames } from "../table-shape.js";
import { alignedRows, checkWords } from "./aligned.js";
import { splitHeadings } from "./headings.js";
import { isFigure, melted } from "./long-rows.js";

const MOST_TITLE_LINES = 12;
const DATED = /last modified/i;

/** The line of the header: names, the first of them that of a label, over a row of as many cells. */
export function alignedHeaderLine(text: string): number | undefined {
  const lines = text.split("\n", MOST_TITLE_LINES);
  const separator = lines.some((line) => DATED.test(line)) ? /[;|]/ : /[;|\t]/;
  const rows = alignedRows(text, MOST_TITLE_LINES);
  const isHeader = ({ line, cells }: Row, index: number): boolean => {
    const next = rows[index + 1];
    return (
      cells.length > 1 &&
      namesLabels(cells[0]) &&
      cells.every((cell) => /^\p{L}[^,]*$|^\d+[-+]?\d*$/u.test(cell)) &&
      next !== undefined &&
      next.cells.length > 1 &&
      isFigure(next.cells[next.cells.length - 1]) &&
      !separator.test(lines[line - 1] + lines[next.line - 1])
    );
  };
  return rows.find(isHeader)?.line;
}

export function alignedContent(text: string, headerLine: number, file: string): Content {
  const all = alignedRows(text);
  const start = all.findIndex(({ line }) => line === headerLine);
  const { cells: header } = all[start];
  const above = all.slice(0, start).map(({ cells }) => cells.join(" "));
  const isDatabase = above.some((line) => DATED.test(line)) || ["Female", "Lx"].some((name) => header.includes(name));
  if (!isDatabase) {
    const rows = all.slice(start + 1).map((row) => checkWords(row, header.length, file));
    return { columns: columnNames(all[start], file), rows, format: "aligned text", decimalMark: "." };
  }
  const stubs = header.findIndex((name) => !namesLabels(name));
  if (stubs < 0) throw new InputError("no column holds figures. Download the file again.", { file, line: headerLine });
  const title = above[0]?.split(DATED)[0].trim();
  const names = header.slice(0, stubs);
  const headings = splitHeadings(header.slice(stubs), names);
  const measure = headings.every(({ name }) => name !== "contents") ? measureIn(title ?? "") : undefined;
  // A life table is of one sex, which only its title names. Those of both sexes may be joined in one file.
  let sex = sexIn(title ?? "");
  const hasSex = sex !== undefined && headings.every(({ name }) => name !== "sex");
  const body = all.slice(start + 1).flatMap((row) => {
    const written = row.cells.join(" ");
    if (hasSex && DATED.test(written)) sex = sexIn(written);
    if ((hasSex && DATED.test(written)) || written === header.join(" ")) return [];
    const { line, cells } = checkWords(row, header.length, file);
    const labels = [...cells.slice(0, stubs), ...(hasSex ? [sex ?? ""] : []), ...(measure ? [measure] : [])];
    return [{ line, labels, figures: cells.slice(stubs) }];
  });
  const labelNames = [...names, ...(hasSex ? ["sex"] : []), ...(measure ? ["contents"] : [])];
  return { ...melted(labelNames, headings, body, file), format: "HMD or HFD text", title, decimalMark: "." };
}

function sexIn(title: string): string | undefined {
  return /life table/i.test(title) ? /\), *(Males|Females|Total)\b/i.exec(title)?.[1] : undefined;
}

/** "Norway, Death rates (period 1x1)" gives "Death rates". */
function measureIn(title: string): string | undefined {
  const parts = title.split("(", 1)[0].split(",");
  return parts.findLast((part) => part.trim() !== "")?.trim();
}
