import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { projectJob } from "../../../dist/src/index.js";
import { runDemography } from "../../support/run.js";
import { scratch } from "../../support/scratch.js";

export const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** A scratch file of rows that are objects. */
export function tableFile(rows, name = "table.csv") {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  const lines = [columns, ...rows.map((row) => columns.map((column) => row[column] ?? ""))];
  return join(scratch({ [name]: `${lines.join("\n")}\n` }), name);
}

export const rowsIn = (text) => parse(text, { columns: true, cast: true, comment: "#", comment_no_infix: true });
export const rowsOf = (...path) => rowsIn(readFileSync(join(...path), "utf8"));
export const where = (rows, wanted) =>
  rows.filter((row) => Object.keys(wanted).every((key) => row[key] === wanted[key]));

/** `mosart project` with the extra tables. */
export const project = (set) => runDemography({ extra_tables: 1, ...set }, { command: projectJob });
