import { availableParallelism, hostname } from "node:os";
import { formatCsv } from "../io/csv.js";
import { formatPrn } from "../io/prn.js";
import type { ResultTable } from "../output/result-table.js";
import type { ProjectionInputs } from "../projection/prepare.js";
import { packageVersion } from "./bundled.js";
import { dropLatest } from "./checkpoints/keeper.js";
import type { Origin } from "./checkpoints/origin.js";
import { describeFailure, Interrupted } from "./exit.js";
import type { Job } from "./load-job.js";
import { OVERRIDE_PREFIX } from "./parameters/draws.js";
import { DEFINITIONS, type Parameters } from "./parameters.js";
import { reportOf, type SimulationFacts } from "./report.js";
import { openResults, type ResultsFolder, RUN_FORMAT, RUN_FORMAT_VERSION } from "./results-folder.js";
import { checkedOutRevision } from "./revision.js";

/** What a command has computed, ready to be written. */
export interface Outcome {
  readonly tables: Readonly<Record<string, ResultTable>>;
  /** The `sim.*` files, by name. */
  readonly logs: Readonly<Record<string, string>>;
  /** Residents at the end of each year after the base year, summed: simulated ones, not weighted. */
  readonly personYears: number;
  readonly threads: number;
  /** Removes what only an unfinished run needs. */
  tidy?(): void;
  readonly simulation?: SimulationFacts;
  /** The last year simulated, if the run was told to end before `sim_end`. */
  readonly stoppedAfter?: number;
}

export interface RunResult extends Pick<Outcome, "tables" | "personYears" | "stoppedAfter"> {
  readonly job: Job;
  /** Where the results were written. */
  readonly folder: string;
  readonly seconds: number;
  /** Whether any assumed schedule was used, as the bundled ones are, so that the results are not official. */
  readonly illustrative: boolean;
}

export interface Undertaking {
  readonly command: "run" | "project";
  readonly job: Job;
  readonly inputs: Pick<ProjectionInputs, "inputs" | "provenance" | "warnings">;
  readonly folder: string;
  readonly started: Date;
  readonly origin?: Origin;
}

/** Does the work and writes its results. `run.json` says `complete` only once everything else is written. */
export async function recordRun(
  undertaking: Undertaking,
  work: (results: ResultsFolder) => Outcome | Promise<Outcome>,
): Promise<RunResult> {
  const { job, inputs, started } = undertaking;
  const results = undertaking.origin?.open() ?? openResults(undertaking.folder);
  const seconds = (): number => (Date.now() - started.getTime()) / 1000;
  writeRecord(results, undertaking, { status: "incomplete" });
  try {
    const outcome = await work(results);
    const { tables, logs, personYears, threads, stoppedAfter, tidy } = outcome;
    for (const [name, table] of Object.entries(tables)) {
      const pages = table.pages?.length ? table.pages : [table];
      results.write(`tables/${name}.csv`, formatCsv(table.columns, table.rows));
      results.write(
        `tables/${name}.prn`,
        pages.map(({ title, columns, rows }) => formatPrn(title, columns, rows)).join("\n"),
      );
    }
    for (const [name, content] of Object.entries(logs)) results.write(name, content);
    results.write("report.html", reportOf(undertaking, outcome));
    writeRecord(results, undertaking, {
      status: stoppedAfter ? "stopped" : "complete",
      stopped_after: stoppedAfter,
      person_years: personYears,
      tables: Object.keys(tables),
      threads,
      seconds: seconds(),
      peak_memory_mb: Math.round(process.resourceUsage().maxRSS / 1024),
    });
    dropLatest(results);
    if (!stoppedAfter) tidy?.();
    const illustrative = inputs.provenance.some(({ basis }) => basis === "assumed");
    return { job, folder: results.folder, tables, personYears, stoppedAfter, seconds: seconds(), illustrative };
  } catch (error) {
    try {
      if (error instanceof Interrupted)
        writeRecord(results, undertaking, { status: "stopped", stopped_after: error.year });
      else writeRecord(results, undertaking, { status: "failed", error: describeFailure(error).message });
    } catch {
      // The record still says `incomplete`, and the first error is the one to report.
    }
    throw error;
  }
}

function writeRecord(
  results: ResultsFolder,
  { command, job, inputs, started, origin }: Undertaking,
  state: object,
): void {
  const parameters = [...DEFINITIONS.keys()].map((name) => [name, job.parameters[name as keyof Parameters] ?? null]);
  const overrides = job.overrides.map(({ draw, method }) => [OVERRIDE_PREFIX + draw, method]);
  const record = {
    format: RUN_FORMAT,
    format_version: RUN_FORMAT_VERSION,
    ...state,
    command,
    job: { name: job.name, folder: job.folder, bundled: job.bundled },
    branched_from: origin?.branchedFrom,
    resumed_after: origin?.isOwn ? origin.checkpoint.year : undefined,
    parameters: Object.fromEntries([...parameters, ...overrides]),
    control_files: job.controlFiles,
    inputs: inputs.inputs,
    provenance: inputs.provenance,
    warnings: inputs.warnings,
    versions: { "mosart-ts": packageVersion(), revision: checkedOutRevision(), node: process.versions.node },
    started: started.toISOString(),
    host: { name: hostname(), platform: process.platform, architecture: process.arch, cores: availableParallelism() },
  };
  results.write("run.json", `${JSON.stringify(record, null, 2)}\n`);
}
