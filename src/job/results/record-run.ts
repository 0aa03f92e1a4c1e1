import { formatCsv } from "../../io/csv.js";
import { formatPrn } from "../../io/prn.js";
import type { ResultTable } from "../../output/result-table.js";
import type { ProjectionInputs } from "../../projection/prepare.js";
import type { Origin } from "../checkpoints/origin.js";
import { checkpointsIn, LATEST } from "../checkpoints/shelf.js";
import { Journal } from "../documentation/journal.js";
import { documentationOf } from "../documentation/lineage.js";
import { describeFailure, Interrupted } from "../exit.js";
import { withFileErrors } from "../file-errors.js";
import type { Job } from "../load-job.js";
import { lockResults, refuseOwnInputs } from "./claim.js";
import { openResults, type ResultsFolder } from "./folder.js";
import type { Lock } from "./lock.js";
import { isToBeProtected, protect } from "./protection.js";
import { reportOf, type SimulationFacts } from "./report.js";
import { writeRecord } from "./write-record.js";

/** What a command has computed, ready to be written. */
export interface Outcome {
  readonly tables: Readonly<Record<string, ResultTable>>;
  /** The `sim.*` files, by name. */
  readonly logs: Readonly<Record<string, string>>;
  /** Residents at the end of each year after the base year, summed: simulated ones, not weighted. */
  readonly personYears: number;
  readonly threads: number;
  /** The wall time of the work that threads can share. */
  readonly parallelSeconds?: number;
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
  readonly estimatedMegabytes?: number;
  /** The job's `sim.documentation`. */
  readonly documentation?: string;
}

type Work = (results: ResultsFolder, journal: Journal) => Outcome | Promise<Outcome>;

/** Does the work and writes its results. `run.json` says `complete` only once everything else is written. */
export async function recordRun(undertaking: Undertaking, work: Work): Promise<RunResult> {
  const { job } = undertaking;
  refuseOwnInputs(undertaking.folder, [...job.controlFiles, ...undertaking.inputs.inputs]);
  const documentation = documentationOf(job);
  const lock = lockResults(undertaking.folder);
  const result = await recordLocked({ ...undertaking, documentation }, lock, work).finally(lock.release);
  if (!result.stoppedAfter && isToBeProtected(job.parameters)) {
    withFileErrors(`protect ${result.folder}`, "The results are complete.", () => protect(result.folder));
  }
  return result;
}

async function recordLocked(undertaking: Undertaking, lock: Lock, work: Work): Promise<RunResult> {
  const { job, inputs, started } = undertaking;
  const results = undertaking.origin?.open(lock) ?? openResults(undertaking.folder, lock);
  const journal = new Journal(results, undertaking);
  const seconds = (): number => (Date.now() - started.getTime()) / 1000;
  writeRecord(results, undertaking, { status: "incomplete" });
  try {
    journal.begin(lock.recovered);
    const outcome = await work(results, journal);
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
    if (Object.keys(tables).length > 0) results.write("report.html", reportOf(undertaking, outcome));
    const status = stoppedAfter ? "stopped" : "complete";
    journal.inform({ status, personYears, threads });
    writeRecord(results, undertaking, {
      status,
      stopped_after: stoppedAfter,
      person_years: personYears,
      tables: Object.keys(tables),
      threads,
      seconds: seconds(),
      parallel_seconds: outcome.parallelSeconds,
      peak_memory_mb: Math.round(process.resourceUsage().maxRSS / 1024),
    });
    if (!stoppedAfter) ifPossible(() => results.remove(LATEST));
    if (tidy && checkpointsIn(results.folder).length === 0) ifPossible(tidy);
    ifPossible(() => journal.end(status));
    const illustrative = inputs.provenance.some(({ basis }) => basis === "assumed");
    return { job, folder: results.folder, tables, personYears, stoppedAfter, seconds: seconds(), illustrative };
  } catch (error) {
    const state: { status: string; stopped_after?: number; error?: string } =
      error instanceof Interrupted
        ? { status: "stopped", stopped_after: error.year }
        : { status: "failed", error: describeFailure(error).message };
    ifPossible(() => writeRecord(results, undertaking, state));
    ifPossible(() => journal.inform(state));
    ifPossible(() => journal.end(state.status, state.error));
    throw error;
  }
}

/** For a run's last notes. Without them run.json still tells whether it is complete, and the outcome is what to report. */
function ifPossible(write: () => void): void {
  try {
    write();
  } catch {}
}
