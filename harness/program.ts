import { Command } from "commander";
import { packageVersion } from "../src/index.js";
import { addBenchCommand } from "./bench/command.js";
import { addBisectCommand } from "./bisect/command.js";
import { addCasesCommand } from "./cases/command.js";
import { addCheckCommand } from "./check/command.js";
import { addCompareCommand } from "./compare/command.js";
import { addFaultsCommand } from "./faults/command.js";
import { addReestimateCommand } from "./reestimate/command.js";
import { addValidateCommand } from "./validate/command.js";
import { addVarianceCommand } from "./variance/command.js";

export function harnessProgram(): Command {
  const program = new Command("harness")
    .description("Finds hidden errors in mosart-ts, and points at where they are.")
    .version(packageVersion())
    .exitOverride();
  for (const addCommand of [
    addCheckCommand,
    addCompareCommand,
    addBisectCommand,
    addReestimateCommand,
    addFaultsCommand,
    addCasesCommand,
    addValidateCommand,
    addVarianceCommand,
    addBenchCommand,
  ])
    addCommand(program);
  return program;
}
