import { type Command, Option } from "commander";
import { EXIT, InputError } from "../../src/index.js";
import { addSharedOptions, type SharedFlags, sharedOptions } from "../compare/options.js";
import { formatJson, writeReport } from "../reports.js";
import type { CommitFinding } from "./commits.js";
import type { ParameterFinding } from "./parameters.js";

interface Flags extends SharedFlags {
  readonly good?: string;
  readonly bad?: string;
  readonly goodJob?: string;
  readonly badJob?: string;
}

const FOR_COMMITS = ["good", "bad", "scenario", "job"];

export function addBisectCommand(program: Command): void {
  const command = program
    .command("bisect")
    .description("find the commit, or the parameter, that changed the results")
    .option("--good <REVISION>", "a commit with the results as they should be")
    .option("--bad <REVISION>", "a later commit whose results differ, or that crashes")
    .addOption(new Option("--good-job <JOB>", "bisect parameters: a job or its results").conflicts(FOR_COMMITS))
    .addOption(new Option("--bad-job <JOB>", "another, whose results differ").conflicts(FOR_COMMITS));
  addSharedOptions(command).action(runBisect);
}

async function find({ good, bad, goodJob, badJob, ...flags }: Flags): Promise<CommitFinding | ParameterFinding> {
  const options = sharedOptions(flags);
  if (good !== undefined && bad !== undefined)
    return (await import("./commits.js")).bisectCommits([good, bad], options);
  if (goodJob !== undefined && badJob !== undefined) {
    return (await import("./parameters.js")).bisectParameters([goodJob, badJob], options);
  }
  throw new InputError("give both ends: --good and --bad for commits, or --good-job and --bad-job for parameters.");
}

async function runBisect(flags: Flags): Promise<void> {
  const finding = await find(flags);
  const { formatFinding } = await import("./report.js");
  process.stdout.write(formatFinding(finding));
  writeReport(flags.json, () => formatJson(finding));
  process.exitCode = finding.kind === "commits" && finding.suspects.length > 1 ? EXIT.checkFailed : EXIT.done;
}
