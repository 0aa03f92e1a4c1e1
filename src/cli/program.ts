import { Command } from "commander";
import { bundledScenarios, DEFAULT_SCENARIO, packageVersion } from "../job/bundled.js";
import { addCalcCommand } from "./calc.js";
import { addCostCommand } from "./cost.js";
import { addDiffCommand } from "./diff.js";
import { addEstimateCommand } from "./estimate.js";
import { addInspectingCommands } from "./inspecting.js";
import type { JobFlags } from "./job-command.js";
import { addReadCommand } from "./read.js";
import { addRepeatCommand } from "./repeat.js";
import { addRulesCommand } from "./rules.js";
import { withSet } from "./set-option.js";

// A command imports its modules when it runs, so that no command waits for those of another.

function addJobCommand(program: Command, name: string, defaultOut: string): Command {
  return withSet(program.command(name))
    .argument("[JOB]", `a job folder or a bundled scenario (default: ${DEFAULT_SCENARIO})`)
    .option(
      "--out <DIR>",
      `where the results go (default: JOB/results${defaultOut}, or ./results/NAME${defaultOut} for a bundled scenario)`,
    );
}

export function mosartProgram(): Command {
  const program = new Command("mosart")
    .description(
      "Dynamic microsimulation of a population: an independent implementation of Statistics Norway's MOSART.",
    )
    .version(packageVersion())
    .exitOverride()
    .showHelpAfterError("Add --help to see the usage.")
    .addHelpText("afterAll", () => `\nBundled scenarios: ${bundledScenarios().join(", ")}`)
    .addHelpText(
      "after",
      `
Examples:
  mosart run --set sim_end=2050
  mosart new my-job --from demography
  mosart run my-job

Exit codes: 0 done, 1 jobs differ, 2 bad input or usage, 3 a broken invariant or internal fault`,
    );

  addJobCommand(program, "run", "")
    .description("simulate every person of a job, year by year")
    .option("--resume", "go on from the last checkpoint in the results folder, or start if it has none")
    .option("--stop-after <YEAR>", "stop at the end of this year, and keep a checkpoint of it", Number)
    .option("--branch-from <CHECKPOINT>", "take the years so far from another run's checkpoint or results folder")
    .action(async (job: string | undefined, flags: JobFlags) => {
      const [{ jobCommand }, { runJob }] = await Promise.all([import("./job-command.js"), import("../job/run.js")]);
      await jobCommand(runJob, "Simulated", job, flags);
    });

  addRepeatCommand(program);

  addJobCommand(program, "project", "-projection")
    .description("run a job's aggregate population projection alone")
    .action(async (job: string | undefined, flags: JobFlags) => {
      const [{ jobCommand }, { projectJob }] = await Promise.all([
        import("./job-command.js"),
        import("../job/project.js"),
      ]);
      await jobCommand(projectJob, "Projected", job, flags);
    });

  addInspectingCommands(program);
  addCalcCommand(program);
  addRulesCommand(program);
  addCostCommand(program);
  addDiffCommand(program);
  addEstimateCommand(program);
  addReadCommand(program);

  withSet(program.command("new"))
    .description("make a job folder with commented control files")
    .argument("<DIR>", "a new or empty folder")
    .option("--from <JOB>", `the job or bundled scenario to copy (default: ${DEFAULT_SCENARIO})`)
    .action(async (dir: string, { from, set }: { from?: string; set?: string[] }) => {
      const { createJob } = await import("../job/new-job.js");
      const { folder, files } = createJob(dir, from, set);
      const listed = files.map((file) => `  ${file}\n`).join("");
      process.stdout.write(
        `Made a job in ${folder}\n${listed}Edit the control files, then give the folder to "mosart run".\n`,
      );
    });

  return program;
}
