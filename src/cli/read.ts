import type { Command } from "commander";
import type { ReadOptions } from "../job/read.js";

export function addReadCommand(program: Command): void {
  program
    .command("read")
    .description("print a table as it is understood: long CSV, one row a cell, the figure last in the column value")
    .argument("<FILE>", "a table as downloaded; choices may follow its name, as in FILE#sheet=2#region=0301")
    .option("--as <SETTING>", "print the tidy table that a run makes of it as this setting, such as death_rates")
    .option("--base-year <YEAR>", "with --as population_counts, only the year that such a run starts from", Number)
    .action(async (file: string, options: ReadOptions) => {
      const { csvPieces, readCells, summaryOf } = await import("../job/read.js");
      const table = readCells(file, options);
      for (const piece of csvPieces(table)) {
        // Waiting for each piece keeps a large table out of memory, and stops when a reader such as `head` has left.
        if (await new Promise((resolve) => process.stdout.write(piece, resolve))) return;
      }
      process.stderr.write(summaryOf(table));
    });
}
