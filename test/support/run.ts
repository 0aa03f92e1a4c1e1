import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { runJob } from "../../dist/src/index.js";
import { scratch } from "./scratch.js";

/** A CSV file as an object a row, with numbers as numbers. */
export const readCsv = (...path) => parse(readFileSync(join(...path)), { columns: true, cast: true });

/** Runs the demography scenario with changes, into a scratch folder. `table` reads a result back from its file. */
export async function runDemography(set, { command = runJob, ...options } = {}) {
  const result = await command({ job: "demography", set, out: scratch(), ...options });
  return { ...result, table: (name) => readCsv(result.folder, "tables", `${name}.csv`) };
}

export const sumOf = (rows, column) => rows.reduce((sum, row) => sum + row[column], 0);
