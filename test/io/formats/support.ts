import { join } from "node:path";
import { readCells } from "../../../src/job/read.js";
import { scratch } from "../../support/scratch.js";

/** The name says nothing of the format. */
export const saved = (content) => join(scratch({ download: content }), "download");

export const read = (content, choices = "", options = {}) => readCells(saved(content) + choices, options);

/** The header and the rows, each with its cells joined by "|". */
export function shown(content, choices, options) {
  const { columns, rows } = read(content, choices, options);
  return [columns, ...rows].map((cells) => cells.join("|"));
}

export const figures = (content, choices, options) => read(content, choices, options).rows.map((row) => row.at(-1));
