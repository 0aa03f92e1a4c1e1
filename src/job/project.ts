import type { TableRow } from "../engine/index.js";
import {
  DEMOGRAPHIC_TABLES,
  recordExtraTables,
  recordMainTables,
  type YearFigures,
} from "../output/demographic-tables.js";
import { type RecordRow, tablesFrom } from "../output/result-table.js";
import type { Stock } from "../projection/assumptions.js";
import { befinn, type ProjectedYear } from "../projection/befinn.js";
import { SEX_AGES } from "../projection/dimensions.js";
import { sumOfGroups, total } from "../projection/sums.js";
import { type Job, loadJob } from "./load-job.js";
import { type Demography, demographyOf } from "./regions/in-run.js";
import { registerOf } from "./register/in-run.js";
import { checkResultsFolder, defaultResultsFolder } from "./results/claim.js";
import { type RunResult, recordRun } from "./results/record-run.js";
import type { RunOptions } from "./run.js";

/** Runs BEFINN, and BEFREG for a job with regions, as `mosart project` does. It has no sample and no randomness. */
export async function projectJob(options: RunOptions = {}): Promise<RunResult> {
  const started = new Date();
  const given = loadJob(options.job, options.set);
  const folder = options.out ?? `${defaultResultsFolder(given)}-projection`;
  checkResultsFolder(folder);
  const { job, demographic: inputs, regional } = await startOf(given, folder);
  const regionalTables = regional && (await import("./regions/project.js")).regionalProjection(job, regional);
  for (const warning of inputs.warnings) options.onWarning?.(warning);

  const { base_year: firstYear, sim_end: lastYear, extra_tables } = job.parameters;
  return recordRun({ command: "project", job, inputs, folder, started }, (_, journal) => {
    const rows = new Map<string, TableRow[]>();
    const record: RecordRow = (table, row) => rows.get(table)?.push(row) ?? rows.set(table, [row]);
    const recordYear = (figures: YearFigures, stock: Stock): void => {
      recordMainTables(record, figures, 1);
      if (extra_tables) recordExtraTables(record, figures, stock, 1);
      journal.afterYear(figures.year);
      options.onYear?.({ year: figures.year, firstYear, lastYear });
    };
    const none = new Float64Array(SEX_AGES);
    const flows = { births: none, deaths: none, immigrations: none, emigrations: none };
    recordYear({ year: firstYear, population: sumOfGroups(inputs.start), ...flows }, inputs.start);
    let personYears = 0;
    const years: ProjectedYear[] = [];
    for (const { projected, stock } of befinn(inputs.start, firstYear, lastYear, inputs.assumptionsOf)) {
      recordYear(projected, stock);
      years.push(projected);
      personYears += total(projected.population);
    }
    const tables = {
      ...tablesFrom(DEMOGRAPHIC_TABLES, rows),
      ...regionalTables?.({ start: sumOfGroups(inputs.start), years }),
    };
    return { tables, logs: {}, personYears: Math.round(personYears), threads: 0 };
  });
}

/** A job with a register is projected from the register's last population. */
async function startOf(given: Job, folder: string): Promise<{ job: Job } & Demography> {
  const own = await registerOf(given, folder);
  if (!own) return { job: given, ...(await demographyOf(given)) };
  own.close();
  const { year, stock } = own.demographic.restart;
  const job = { ...own.job, parameters: { ...own.job.parameters, base_year: year } };
  return { job, ...(await demographyOf(job, { ...own.demographic, start: stock })) };
}
