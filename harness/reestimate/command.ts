import type { Command } from "commander";
import { commandLine, EXIT } from "../../src/index.js";
import { repeated } from "../arguments.js";
import { formatJson, formatJunit, writeReport } from "../reports.js";
import { countsOf, formatReport, testCasesOf } from "./report.js";

interface Flags {
  readonly set?: string[];
  readonly brief?: boolean;
  readonly junit?: string;
  readonly json?: string;
}

export function addReestimateCommand(program: Command): void {
  program
    .command("reestimate")
    .description("estimate every transition again from the simulated persons, and test it against the parameter files")
    .argument("[JOB]", "a job folder or a bundled scenario; unless given, a larger and shorter reference")
    .option("--set <NAME=VALUE>", "change a parameter", repeated)
    .option("--brief", "print only the summary and the worst failures")
    .option("--junit <FILE>", "also write the results as JUnit XML")
    .option("--json <FILE>", "also write the results as JSON")
    .action(runReestimate);
}

async function runReestimate(job: string | undefined, { set = [], brief, json, junit }: Flags): Promise<void> {
  const { reestimate } = await import("./reestimate.js");
  const outcome = await reestimate(job, set);
  const words = ["npx", "harness", "reestimate", ...(job ? [job] : []), ...set.flatMap((pair) => ["--set", pair])];
  const replay = commandLine(words);
  const { pass: passed, fail: failed, inconclusive, absorbed } = countsOf(outcome.sections);
  console.log(formatReport(outcome, replay, brief));
  writeReport(json, () => formatJson({ passed, failed, inconclusive, absorbed, replay, ...outcome }));
  writeReport(junit, () => formatJunit("harness reestimate", testCasesOf(outcome.sections, replay)));
  process.exitCode = failed > 0 ? EXIT.checkFailed : EXIT.done;
}
