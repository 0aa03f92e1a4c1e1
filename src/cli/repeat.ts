import { type Command, Option } from "commander";
import { DEFAULT_SCENARIO } from "../job/bundled.js";
import { EXIT } from "../job/exit.js";
import type { RepeatOptions } from "../job/repeat/options.js";
import type { SlurmOptions } from "../job/repeat/slurm.js";
import { repeated, withSet } from "./set-option.js";

export type RepeatFlags = RepeatOptions & SlurmOptions & { readonly slurm?: boolean };

export function addRepeatCommand(program: Command): void {
  withSet(program.command("repeat"))
    .description("simulate replicates that share their history, and merge their tables; a rerun does what is missing")
    .argument("[JOB]", `a job folder or a bundled scenario (default: ${DEFAULT_SCENARIO})`)
    .option(
      "--out <DIR>",
      "where the replicates go (default: JOB/repeat, or ./results/NAME-repeat for a bundled scenario)",
    )
    .option("-n, --replicates <N>", "how many (default: no_of_repeated_simulations)", Number)
    .option("--parallel <N>", "how many at once (default: no_of_parallel_repeated_simulations)", Number)
    .option("--vary <NAME=VALUE>", "a value in which {replicate} is each one's number; may be repeated", repeated)
    .option("--own-history", "let each replicate simulate the shared years itself")
    .option("--history-only", "simulate only the shared history")
    .option("--shard <I/N>", "simulate only every Nth replicate from the Ith, and do not merge")
    .option("--merge", "only merge")
    .option("--allow-missing", "merge even if some replicates are missing or have failed")
    .addOption(
      new Option("--slurm", "submit all the work to Slurm, as a job array and a job that merges").conflicts([
        "shard",
        "historyOnly",
        "merge",
      ]),
    )
    .option("--slurm-tasks <N>", "the size of the array (default: one task a replicate, up to 1000)", Number)
    .option("--sbatch <OPTION>", "pass an option to sbatch, as in --sbatch=--mem=8G; may be repeated", repeated)
    .addHelpText(
      "after",
      `\nIf a replicate fails, the exit code is ${EXIT.badInput} or ${EXIT.fault}, as that of its run.`,
    )
    .action(async (job: string | undefined, flags: RepeatFlags, command: Command) => {
      if (!flags.slurm && (flags.sbatch || flags.slurmTasks !== undefined))
        command.error("error: --sbatch and --slurm-tasks need --slurm.");
      await (await import("./repeat-command.js")).repeatCommand({ ...flags, job });
    });
}
