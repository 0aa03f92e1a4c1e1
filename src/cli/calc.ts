import type { Command } from "commander";
import type { CalculateOptions } from "../job/calc/calculate.js";
import { asJson } from "./layout.js";

export function addCalcCommand(program: Command): void {
  program
    .command("calc")
    .description("calculate the benefits and taxes of one described person or couple, step by step")
    .argument("<FILE>", "a description in JSON")
    .option("--year <YEAR>", "the year to calculate (default: the month in which old-age pension begins)", Number)
    .option("--month <MONTH>", "the month of that year whose rates are used (default: 12)", Number)
    .option("--job <JOB>", "use the rules of this job or bundled scenario (default: current law)")
    .option("--system <N>", "which of the job's pension systems (default: 1)", Number)
    .option("--json", "print JSON")
    .action(async (file: string, { json, ...options }: CalculateOptions & { json?: boolean }) => {
      const [{ calculate }, { calculationReport }] = await Promise.all([
        import("../job/calc/calculate.js"),
        import("./calc-report.js"),
      ]);
      const calculation = calculate(file, options);
      process.stdout.write(json ? asJson(calculation) : calculationReport(calculation));
    });
}
