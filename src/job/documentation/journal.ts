import { appendFileSync, readFileSync } from "node:fs";
import { hostname } from "node:os";
import { basename, join } from "node:path";
import { formatCsv } from "../../io/csv.js";
import { ownControlFiles } from "../control/other-lines.js";
import { entryAt } from "../file-errors.js";
import type { ResultsFolder } from "../results/folder.js";
import { CONTROL, EXECUTION_LOG } from "../results/names.js";
import type { Undertaking } from "../results/record-run.js";
import { formatInformation, owner, type Standing } from "./information.js";
import { copiedFrom, DOCUMENTATION } from "./lineage.js";

const UPDATE_MS = 2000;

/** The self-documentation of Manual F, written as the run goes, so that one that is killed leaves it too. */
export class Journal {
  readonly #results: ResultsFolder;
  readonly #undertaking: Undertaking;
  #year: number | undefined;
  #updated = 0;

  constructor(results: ResultsFolder, undertaking: Undertaking) {
    this.#results = results;
    this.#undertaking = undertaking;
    this.#year = undertaking.origin?.lastYearDone;
  }

  begin(recoveredLock: string | undefined): void {
    const { command, job, inputs, origin, documentation } = this.#undertaking;
    const results = this.#results;
    if (recoveredLock) this.#log(`took over the lock of a run that did not end: ${recoveredLock}`);
    const how = origin ? `${origin.isOwn ? "resumed" : "branched"} after ${origin.lastYearDone}` : "started";
    this.#log(`${how}: mosart ${command} ${job.name}, by ${owner()} on ${hostname()}`);
    this.inform({ status: "running" });
    this.#append("sim.errors", "");
    for (const warning of inputs.warnings) this.warn(warning);
    results.write("sim.report.input", formatInputs(this.#undertaking));
    if (documentation !== undefined) results.write(DOCUMENTATION, documentation);
    for (const file of ownControlFiles(job)) {
      results.write(
        `${CONTROL}/${basename(file)}`,
        results.writing(() => readFileSync(file)),
      );
    }
  }

  warn(message: string): void {
    this.#append("sim.errors", `WARNING: ${message}\n`);
  }

  afterYear(year: number): void {
    this.#year = year;
    if (performance.now() - this.#updated > UPDATE_MS) this.inform({ status: "running" });
  }

  inform(standing: Standing): void {
    const undertaking = this.#undertaking;
    const text = formatInformation(
      undertaking,
      { ...standing, year: this.#year },
      copiedFrom(undertaking.documentation),
    );
    this.#results.write("sim.information", text);
    this.#updated = performance.now();
  }

  end(status: string, error?: string): void {
    if (error) this.#append("sim.errors", `ERROR: ${error}\n`);
    const seconds = ((Date.now() - this.#undertaking.started.getTime()) / 1000).toFixed(1);
    this.#log(`${status} after ${seconds} s${error ? `: ${error.split("\n")[0]}` : ""}`);
  }

  #log(text: string): void {
    this.#append(EXECUTION_LOG, `${new Date().toISOString()}  process ${process.pid}  ${text}\n`);
  }

  #append(name: string, text: string): void {
    this.#results.writing(() => appendFileSync(join(this.#results.folder, name), text));
  }
}

/** `sim.report.input`: every file that the run read, and when it was last changed. */
function formatInputs({ job, inputs }: Undertaking): string {
  const files = [...job.controlFiles.map((each) => ({ ...each, name: "control file" })), ...inputs.inputs];
  return formatCsv(
    ["input", "file", "changed", "sha256"],
    files.map(({ name, file, sha256 }) => [name, file, entryAt(file)?.mtime.toISOString() ?? "", sha256]),
  );
}
