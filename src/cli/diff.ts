import type { Command } from "commander";
import { EXIT } from "../job/exit.js";
import { asJson } from "./layout.js";

const CURRENT_LAW = "current law";

export function addDiffCommand(program: Command): void {
  program
    .command("diff")
    .description("show how two jobs differ in parameters, pension rules, input files and output")
    .argument("<JOB1>", "a job folder, a bundled scenario or a folder of results")
    .argument("<JOB2>", "another")
    .option("--json", "print JSON")
    .action(printDifferences);
}

async function printDifferences(first: string, second: string, { json }: { json?: boolean }): Promise<void> {
  const [{ diffJobs }, { describeInput, describeParameter }] = await Promise.all([
    import("../job/diff/diff-jobs.js"),
    import("../job/diff/settings.js"),
  ]);
  const differences = await diffJobs(first, second);
  const { parameters, rules, inputs, output } = differences;
  const sections = Object.entries({
    Parameters: parameters.map(describeParameter),
    "Pension rules": rules.map(({ name, a = CURRENT_LAW, b = CURRENT_LAW }) => describeParameter({ name, a, b })),
    "Input files": inputs.map(describeInput),
    Output: output,
  }).flatMap(([title, lines]) => (lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`)] : []));
  const text = sections.join("\n") || "No differences in parameters, pension rules, input files or output.";
  process.stdout.write(json ? asJson(differences) : `${text}\n`);
  process.exitCode = sections.length > 0 ? EXIT.checkFailed : EXIT.done;
}
