/** The record that a replicate, or the shared history, is finished. It is the last file that its run writes. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sha256Of } from "../../io/text.js";
import type { ResultTable, TableLayout } from "../../output/result-table.js";
import type { Facts } from "../checkpoints/past-parameters.js";
import { entryAt, withFileErrors } from "../file-errors.js";
import { readJson, writeJson } from "./folder.js";
import { keyCount, sumColumns } from "./merge/columns.js";
import { numericCodes, type Position } from "./merge/read-rows.js";

const OUTCOME = "sim.replicate";

interface TableRecord extends TableLayout {
  /** How many of the first columns say which row it is. */
  readonly keys: number;
  /** The columns that are 0 where a row is absent. */
  readonly sums: readonly string[];
  /** The row and column of each code for a withheld figure that the file cannot tell from a number, such as -1. */
  readonly codes: readonly Position[];
  readonly sha256: string;
}

/** What it is a replicate of. */
export interface Lineage {
  /** The digest of the plan. */
  readonly job: string;
  /** The facts of its own variation. */
  readonly own: Facts;
}

export interface Outcome extends Lineage {
  readonly tables: Readonly<Record<string, TableRecord>>;
}

export function tableBytes(folder: string, name: string): Buffer | undefined {
  const file = join(folder, "tables", `${name}.csv`);
  return entryAt(file) && withFileErrors(`read ${file}`, "Check its permissions.", () => readFileSync(file));
}

export function writeOutcome(folder: string, lineage: Lineage, tables: Readonly<Record<string, ResultTable>>): void {
  const records = Object.entries(tables).map(([name, table]): [string, TableRecord] => {
    const sha256 = sha256Of(tableBytes(folder, name) ?? Buffer.of());
    const { title, columns, rows } = table;
    const keys = keyCount(table);
    return [name, { title, columns, keys, sums: sumColumns(name, table), codes: numericCodes(rows, keys), sha256 }];
  });
  writeJson(join(folder, OUTCOME), { ...lineage, tables: Object.fromEntries(records) });
}

export const hasOutcome = (folder: string): boolean => entryAt(join(folder, OUTCOME)) !== undefined;

/** Undefined unless the run is finished and its tables are as it wrote them. */
export function outcomeIn(folder: string): Outcome | undefined {
  const outcome = readJson<Outcome>(join(folder, OUTCOME));
  if (!outcome?.tables || !outcome.own) return undefined;
  const isWhole = Object.entries(outcome.tables).every(([name, { sha256 }]) => {
    const bytes = tableBytes(folder, name);
    return bytes !== undefined && sha256Of(bytes) === sha256;
  });
  return isWhole ? outcome : undefined;
}
