import type { Command } from "commander";
import { EXIT } from "../../src/index.js";

export function addCasesCommand(program: Command): void {
  program
    .command("cases")
    .description("run worked cases of pension and tax law through the rules that the simulation uses")
    .argument("<FILE>", "a JSON file of cases")
    .action(async (file: string) => {
      const { runCases } = await import("./cases.js");
      const results = runCases(file);
      for (const { id, faults } of results) {
        console.log([`${faults.length > 0 ? "FAIL" : "ok  "} ${id}`, ...faults].join("\n     "));
      }
      const failed = results.filter(({ faults }) => faults.length > 0).length;
      console.log(`${results.length - failed} passed, ${failed} failed`);
      process.exitCode = failed > 0 ? EXIT.checkFailed : EXIT.done;
    });
}
