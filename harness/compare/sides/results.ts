import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError, type RunRecord, reading, readRecord } from "../../../src/index.js";

/** A results folder in memory. A folder of golden/ has tables and no record. */
export interface Results {
  readonly record?: RunRecord;
  /** The text of each CSV file, by the table's name. */
  readonly tables: Readonly<Record<string, string>>;
}

export function holdsResults(folder: string): boolean {
  return existsSync(join(folder, "run.json")) || existsSync(join(folder, "tables"));
}

/** Whatever a run has written, complete or not. */
export function readResults(folder: string): Results {
  const shelf = join(folder, "tables");
  const names = existsSync(shelf) ? reading(shelf, () => readdirSync(shelf)) : [];
  const tables = names
    .filter((name) => name.endsWith(".csv") && !name.startsWith("."))
    .map((name) => [name.slice(0, -4), reading(join(shelf, name), () => readFileSync(join(shelf, name), "utf8"))]);
  return { record: readRecord(join(folder, "run.json")), tables: Object.fromEntries(tables) };
}

/** A user's results folder. One that is unfinished or empty is refused, since it would seem to hold no difference. */
export function readCompleteResults(folder: string): Results {
  const results = readResults(folder);
  const { record, tables } = results;
  if (record && record.status !== "complete") {
    const cause = record.error ? ` It stopped with: ${record.error.split("\n")[0]}` : "";
    const message = `this run is not complete: its status is "${record.status}". Let it end, or run it again.${cause}`;
    throw new InputError(message, { file: join(folder, "run.json") });
  }
  if (Object.keys(tables).length === 0) {
    throw new InputError("there is no table here to compare. Run the job again.", { file: join(folder, "tables") });
  }
  return results;
}

/** Whether two runs wrote the same tables, byte for byte. */
export function sameTables({ tables: a }: Results, { tables: b }: Results): boolean {
  return Object.keys({ ...a, ...b }).every((name) => a[name] === b[name]);
}
