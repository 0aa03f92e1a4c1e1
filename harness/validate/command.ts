import { type Command, Option } from "commander";
import { EXIT } from "../../src/index.js";
import { repeated } from "../arguments.js";
import { formatJson, writeReport } from "../reports.js";
import { formatValidation } from "./report.js";
import type { ValidateOptions } from "./run.js";

export function addValidateCommand(program: Command): void {
  program
    .command("validate")
    .description("print the reference scenario's figures beside the published ones; a miss gives exit code 1")
    .option("--set <NAME=VALUE>", "replace a parameter of the run; may be repeated", repeated)
    .option("--out <DIR>", "keep the run's results here")
    .addOption(
      new Option("--results <DIR>", "take a finished run's results, and run nothing").conflicts(["set", "out"]),
    )
    .option("--studies <DIR>", "keep the pension studies' results here; with --results, take them from here")
    .addOption(
      new Option("--set-studies <NAME=VALUE>", "replace a parameter of the pension studies; may be repeated")
        .argParser(repeated)
        .conflicts("results"),
    )
    .addOption(new Option("--without-studies", "leave the pension studies out").conflicts(["studies", "setStudies"]))
    .addOption(
      new Option("--only <TOPIC>", "take one topic that needs no simulation, and simulate nothing")
        .choices(["regions", "lee-carter"])
        .conflicts(["set", "results", "studies", "setStudies", "withoutStudies"]),
    )
    .option("--data <DIR>", "the folder of published statistics (default: ../shared/data, beside the package)")
    .option("--json <FILE>", "also write the figures as JSON")
    .action(runValidate);
}

async function runValidate({ json, ...options }: ValidateOptions & { readonly json?: string }): Promise<void> {
  const { runAndValidate } = await import("./run.js");
  const validation = await runAndValidate(options);
  process.stdout.write(formatValidation(validation));
  if (!validation.passed) process.exitCode = EXIT.checkFailed;
  writeReport(json, () => formatJson(validation));
}
