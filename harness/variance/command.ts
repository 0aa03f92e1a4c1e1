import { Argument, type Command, InvalidArgumentError } from "commander";
import { positiveInteger } from "../arguments.js";
import { inFolder } from "../scratch-folder.js";
import { compareDraws } from "./draws.js";
import { compareLifetimes } from "./lifetimes.js";

interface Flags {
  readonly replicates: number;
  readonly strata: number;
  readonly parallel?: number;
  readonly out?: string;
}

function atLeastTwo(text: string): number {
  if (positiveInteger(text) < 2) throw new InvalidArgumentError("A variance takes at least two.");
  return Number(text);
}

export function addVarianceCommand(program: Command): void {
  program
    .command("variance")
    .description(
      "measure how much noise the running sum and stratified lifetimes take away; it never fails on a figure",
    )
    .addArgument(new Argument("[PART]", "only this part").choices(["draws", "lifetimes"]))
    .option("--replicates <N>", "the replicates of each method of drawing", atLeastTwo, 25)
    .option("--strata <N>", "the stratified lifetimes of each person", atLeastTwo, 100)
    .option("--parallel <N>", "replicates at once (default: one a core)", positiveInteger)
    .option("--out <DIR>", "keep the replicates here, so that a rerun does only what is missing")
    .action(async (part: string | undefined, { replicates, strata, parallel, out }: Flags) => {
      const measure = async (folder: string): Promise<void> => {
        if (part !== "lifetimes") console.log(await compareDraws({ folder, parallel }, replicates));
        if (part !== "draws") console.log(await compareLifetimes({ folder, parallel }, strata));
      };
      await inFolder(out, measure);
    });
}
