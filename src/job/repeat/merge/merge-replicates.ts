/** Writes merged/, from the replicates' tables alone. It holds no time, host or path, so its bytes are theirs. */

import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import type { TableRow } from "../../../engine/index.js";
import { formatCsv } from "../../../io/csv.js";
import { InputError } from "../../../io/input-error.js";
import { formatPrn } from "../../../io/prn.js";
import { sha256Of } from "../../../io/text.js";
import { PERSON_TABLES } from "../../../output/lifetimes/person-tables.js";
import type { ResultTable } from "../../../output/result-table.js";
import { packageVersion } from "../../bundled.js";
import type { Ids } from "../../register/ids.js";
import { registerOf } from "../../register/in-run.js";
import { openResults } from "../../results/folder.js";
import { RECORD, WORKBOOK } from "../../results/names.js";
import { isToBeProtected, protect } from "../../results/protection.js";
import { RUN_FORMAT, RUN_FORMAT_VERSION } from "../../results/record.js";
import { MERGED, replicateName } from "../folder.js";
import { type Outcome, tableBytes } from "../outcome.js";
import type { Plan } from "../plan.js";
import { type MergedLayout, mergeTable } from "./merge-table.js";
import { inputsOf, mergedReport } from "./merged-report.js";
import { readRows } from "./read-rows.js";
import type { Interval } from "./tally.js";

interface Finished {
  readonly replicate: number;
  readonly outcome: Outcome;
}

export interface Merged {
  readonly folder: string;
  readonly replicates: number;
  /** Those that were left out, with `allowMissing`. */
  readonly missing: readonly number[];
  readonly interval: Interval;
  readonly tables: Readonly<Record<string, ResultTable>>;
}

function intervalOf({ job: { parameters } }: Plan, finished: readonly Finished[]): Interval {
  const varies = new Set(finished.map(({ outcome }) => JSON.stringify(outcome.own))).size > 1;
  const { repeat_interval: stated, repeat_interval_level: level } = parameters;
  return { covers: stated === "auto" ? (varies ? "replicates" : "mean") : stated, level };
}

function layoutOf(name: string, finished: readonly Finished[], folder: string): MergedLayout {
  const having = finished.filter(({ outcome }) => Object.hasOwn(outcome.tables, name));
  const records = having.map(({ outcome }) => outcome.tables[name]);
  const unlike = records.findIndex(({ columns }) => JSON.stringify(columns) !== JSON.stringify(records[0].columns));
  if (unlike < 0) return { ...records[0], keys: records.reduce((most, { keys }) => Math.max(most, keys), 0) };
  throw new InputError(
    `the table ${name} has other columns in replicate ${having[unlike].replicate} than in ${having[0].replicate}, ` +
      "so they cannot be merged. Let nothing vary that decides a table's columns.",
    { file: folder },
  );
}

/** One replicate is in memory at a time. */
function* rowsOfEach(name: string, finished: readonly Finished[], folder: string): Generator<TableRow[]> {
  for (const { replicate, outcome } of finished) {
    const results = join(folder, replicateName(replicate));
    const bytes = Object.hasOwn(outcome.tables, name) ? (tableBytes(results, name) ?? Buffer.of()) : undefined;
    if (bytes && sha256Of(bytes) !== outcome.tables[name].sha256)
      throw new InputError(`the table ${name} was changed during the merge. Give the command again.`, {
        file: results,
      });
    yield bytes ? readRows(bytes, outcome.tables[name].codes) : [];
  }
}

/** The model numbers a register's persons from 1, and those who came later have no id of the user's. */
function withRegisterIds(table: ReturnType<typeof mergeTable>, ids: Ids): typeof table {
  const rows = table.rows.map(([id, ...rest]) => [id, Number(id) <= ids.count ? ids.textOf(Number(id)) : "", ...rest]);
  return { ...table, columns: table.columns.toSpliced(1, 0, "register_id"), keys: table.keys + 1, rows };
}

export async function mergeReplicates(plan: Plan, finished: readonly Finished[], missing: number[]): Promise<Merged> {
  const folder = join(plan.folder, MERGED);
  const interval = intervalOf(plan, finished);
  const register = await registerOf(plan.job, folder);
  register?.close();
  const tables: Record<string, ResultTable> = {};
  for (const name of new Set(finished.flatMap(({ outcome }) => Object.keys(outcome.tables)))) {
    const isOfPersons = Object.hasOwn(PERSON_TABLES, name);
    // Percentiles would keep every value of every person.
    const own: Interval = isOfPersons ? { ...interval, covers: "mean" } : interval;
    const table = mergeTable(layoutOf(name, finished, plan.folder), rowsOfEach(name, finished, plan.folder), own);
    tables[name] = isOfPersons && register ? withRegisterIds(table, register.ids) : table;
    // Lets the lock be renewed.
    await setImmediate();
  }
  const merged = { folder, replicates: finished.length, missing, interval, tables };

  const report = mergedReport(plan, merged, finished[0].replicate, register);
  const workbook =
    plan.job.parameters.excel_workbook &&
    (await (await import("../../../output/tables/workbook.js")).workbookOf(tables));
  const results = openResults(folder);
  results.write("report.html", report);
  if (workbook) results.write(WORKBOOK, workbook);
  for (const [name, { title, columns, rows }] of Object.entries(tables)) {
    results.write(`tables/${name}.csv`, formatCsv(columns, rows));
    results.write(`tables/${name}.prn`, formatPrn(`${title}. Means of ${finished.length} replicates`, columns, rows));
  }
  const record = {
    format: RUN_FORMAT,
    format_version: RUN_FORMAT_VERSION,
    status: "complete",
    command: "repeat",
    replicates: finished.length,
    missing,
    first_seed: plan.firstSeed,
    shared_through: plan.sharedThrough ?? null,
    interval,
    tables: Object.keys(tables),
    facts: plan.facts,
    provenance: inputsOf(plan, finished[0].replicate).provenance,
    versions: { "mosart-ts": packageVersion() },
  };
  results.write(RECORD, `${JSON.stringify(record, null, 2)}\n`);
  if (isToBeProtected(plan.job.parameters)) results.writing(() => protect(folder));
  return merged;
}
