import { type Command, InvalidArgumentError, Option } from "commander";
import { EXIT } from "../../src/index.js";
import { positiveInteger } from "../arguments.js";
import { formatJson, writeReport } from "../reports.js";
import { addSharedOptions, type SharedFlags, sharedOptions } from "./options.js";

interface Flags extends SharedFlags {
  readonly seeds?: number;
  readonly tablesOnly?: boolean;
  readonly html?: string;
}

/** With two seeds, a t test has one degree of freedom, and would call almost anything noise. */
const FEWEST_SEEDS = 3;

function seedCount(text: string): number {
  const seeds = positiveInteger(text);
  if (seeds < FEWEST_SEEDS) throw new InvalidArgumentError(`It must be ${FEWEST_SEEDS} or more; 10 is a good start.`);
  return seeds;
}

export function addCompareCommand(program: Command): void {
  const command = program
    .command("compare")
    .description("show how two runs or revisions differ, and the first year, step and person in which they do")
    .argument("<A>", "the old side: a results folder, a git revision, or WORKTREE for the checkout as it stands")
    .argument("<B>", "the new side, likewise");
  addSharedOptions(command)
    .option("--html <FILE>", "also write a page with old and new plotted together")
    .option("--seeds <N>", "run both sides on this many seeds, to tell noise from systematic differences", seedCount)
    .addOption(new Option("--tables-only", "replay nothing, and so name no step or person").conflicts("seeds"))
    .action(runCompare);
}

async function runCompare(a: string, b: string, flags: Flags): Promise<void> {
  const options = { ...sharedOptions(flags), seeds: flags.seeds, tablesOnly: flags.tablesOnly };
  const [{ compare }, { formatComparison }] = await Promise.all([import("./compare.js"), import("./report/text.js")]);
  const { comparison, results } = await compare([a, b], options);
  process.stdout.write(formatComparison(comparison));
  writeReport(flags.json, () => formatJson(comparison));
  if (flags.html !== undefined) {
    const { formatPage } = await import("./report/page.js");
    writeReport(flags.html, () => formatPage(comparison, results));
  }
  process.exitCode = comparison.differs ? EXIT.checkFailed : EXIT.done;
}
