/** A table as Statistikkbanken lays it out in a sheet: rows of headings over the figures, and an empty corner. */

import type { Row } from "../delimited.js";
import { kindOfLabels } from "../labels/kinds.js";
import { namesLabels } from "../labels/names.js";
import { filledCells, usedWidth } from "../table-body.js";
import { type Content, checkSize } from "../table-shape.js";
import { crossBody } from "./cross-body.js";
import { namesOfDimensions } from "./cross-names.js";
import { hasPeriod, splitHeadings } from "./headings.js";
import { holdsFigures, melted } from "./long-rows.js";

/** How the title of a table in Statistikkbanken starts. */
export const TABLE_NUMBER = /^\d{5}(?::|$)/;
const MOST_HEADING_ROWS = 12;

interface Layout {
  readonly headings: readonly Row[];
  /** The number of columns of labels. */
  readonly stubs: number;
  /** The index of the first row below the headings. */
  readonly end: number;
}

/** Undefined if the rows are not laid out so. */
export function crossTable(rows: readonly Row[], file: string): Content | undefined {
  const isTitle = (row: Row): boolean => usedWidth(row) === 1 && TABLE_NUMBER.test(row.cells[0]);
  const titleRow = Math.max(0, rows.slice(0, MOST_HEADING_ROWS).findIndex(isTitle));
  const start = rows.findIndex((row, index) => index >= titleRow && usedWidth(row) > 1);
  const layout = start < 0 ? undefined : layoutFrom(rows, start);
  if (!layout) return undefined;
  const { headings, stubs, end } = layout;
  const title = start > titleRow ? rows[titleRow].cells[0] : undefined;
  const width = Math.max(...headings.map(usedWidth));
  checkSize(rows.length, width, file);
  const across = filledAcross(headings, stubs, width);
  const below = rows.slice(end);
  const lowest = across[across.length - 1];
  const given = Array.from({ length: stubs }, (_, column) => headings.map(({ cells }) => cells[column]).join(""));
  // An empty first heading is also how R and pandas write a plain table with its row numbers.
  const isPlain = across.length === 1 && lowest.some(namesLabels);
  const isSure =
    TABLE_NUMBER.test(title ?? "") ||
    kindOfLabels(lowest) !== undefined ||
    lowest.every(hasPeriod) ||
    (given.every((name) => name === "") && (across.length > 1 || stubs > 1));
  if (isPlain || !isSure || below.length === 0 || !holdsFigures(below, stubs)) return undefined;

  const body = crossBody(below, stubs, width, file);
  const down = given.map((_, column) => body.map(({ labels }) => labels[column]));
  const names = namesOfDimensions(title, down, across).map((name, index) => given[index] || name);
  const stubNames = names.slice(0, stubs);
  const dimensions =
    across.length === 1 && names[stubs] === "contents"
      ? splitHeadings(lowest, stubNames)
      : across.map((labels, index) => ({ name: names[stubs + index], labels }));
  const format = TABLE_NUMBER.test(title ?? "") ? "Statistikkbanken" : "wide table";
  return { ...melted(stubNames, dimensions, body, file), format, title };
}

/** The corner is empty, but for the names of the columns of labels in the first or the last row of headings. */
function layoutFrom(rows: readonly Row[], start: number): Layout | undefined {
  const indentOf = (row: Row | undefined): number => row?.cells.findIndex((cell) => cell !== "") ?? 0;
  const [first, second] = [rows[start], rows[start + 1]];
  const stubs = indentOf(first) || indentOf(second);
  if (stubs === 0) return undefined;
  const hasNames = (row: Row | undefined): boolean => row?.cells.slice(0, stubs).some(namesLabels) ?? false;
  const hasNamesFirst = indentOf(first) === 0;
  const spans = first.cells[stubs] && filledCells(first) - stubs < filledCells(second ?? first);
  if (hasNamesFirst && !(hasNames(first) && spans)) return undefined;
  let end = start + 1;
  while (end - start < MOST_HEADING_ROWS && indentOf(rows[end]) >= stubs) end++;
  if (!hasNamesFirst && hasNames(rows[end]) && usedWidth(rows[end]) > stubs) end++;
  return { headings: rows.slice(start, end), stubs, end };
}

/** A heading stands over the first of its columns only, and holds until one above it changes. */
function filledAcross(headings: readonly Row[], stubs: number, width: number): string[][] {
  const across = headings.map((): string[] => []);
  for (let column = stubs; column < width; column++) {
    let isNew = false;
    for (const [level, { cells }] of headings.entries()) {
      const text = cells[column] ?? "";
      isNew ||= text !== "";
      across[level].push(isNew ? text : (across[level].at(-1) ?? ""));
    }
  }
  return across;
}
