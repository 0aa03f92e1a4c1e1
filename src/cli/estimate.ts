import { type Command, Option } from "commander";
import type { Destination, Estimate } from "../job/assumptions/destination.js";
import type { FertilityOptions } from "../job/assumptions/fertility.js";
import type { MigrationOptions } from "../job/assumptions/migration.js";
import type { MortalityOptions } from "../job/assumptions/mortality.js";
import { addBehaviourCommand } from "./estimate-behaviour.js";
import { repeated, withSet } from "./set-option.js";

export function addEstimateCommand(program: Command): void {
  const estimate = program.command("estimate").description("turn observed history into parameter files");

  subcommand(estimate, "mortality", "forecast death rates by the product-ratio Lee-Carter model, with life tables")
    .argument("<RATES>", "death rates by year, sex and age, as death_rates takes them")
    .option("--years <FIRST-LAST>", "the years of the fit (default: the last 30)")
    .option("--from <YEAR>", "the first year written (default: the table's first)")
    .option("--until <YEAR>", "the last year of the forecast (default: 2100)")
    .option("--components <N>", "the model's components (default: 2)")
    .option("--paths <N>", "the bootstrap's paths (default: 2000)")
    .option("--seed <N>", "the bootstrap's seed (default: 12345)")
    .addOption(
      new Option("--path <N>", "write only this bootstrap path, or those of a range such as 1-20").conflicts("paths"),
    )
    .action(async (rates: string, flags: Omit<MortalityOptions, "rates"> & Destination) => {
      const { estimateMortality } = await import("../job/assumptions/mortality.js");
      await report(estimateMortality({ rates, ...flags }), flags);
    });

  withBaseJob(
    subcommand(estimate, "fertility", "smooth the latest fertility, by group or for all women, and carry it forward"),
  )
    .argument("<TABLE>", "births and women by background, or rates as fertility_rates takes them")
    .option("--future <FILE>", "the yearly factor or total fertility rate of L, M and H (default: no change)")
    .option("--mean-years <N>", "the years in the weighted mean (default: 10 for immigrants, 1 for all women)")
    .action(async (table: string, flags: Omit<FertilityOptions, "table">) => {
      const { estimateFertility } = await import("../job/assumptions/fertility.js");
      await report(estimateFertility({ table, ...flags }), flags);
    });

  withBaseJob(
    subcommand(estimate, "migration", "forecast immigration by the econometric model, and estimate emigration"),
  )
    .option("--immigration <FILE>", "immigrations by year and country group or citizenship, with what explains them")
    .option("--model <FILE>", "the equations' terms, and any coefficients that are given")
    .option("--event <GROUP:YEARS>", "a dummy, as in immigrant_3:2015-2016; may be repeated", repeated)
    .option("--until <YEAR>", "the last year of the forecast (default: 2100)")
    .option("--returning-trend <PERSONS>", "the yearly rise in returning Norwegians (default: 0)")
    .option("--emigration <FILE>", "emigrations and population by year, background, years of residence, sex and age")
    .option("--mean-years <N>", "the years that emigration is pooled over (default: 10)")
    .option("--own-group-2", "estimate the longest band of country group 2 from its own counts")
    .action(async (flags: MigrationOptions) => {
      const { estimateMigration } = await import("../job/assumptions/migration.js");
      await report(estimateMigration(flags), flags);
    });

  subcommand(estimate, "norway", "fit the bundled defaults anew, round any assumed files in the output folder")
    .argument("<DATA>", "the folder of published statistics")
    .action(async (data: string, flags: Destination) => {
      const { estimateNorway } = await import("../job/assumptions/norway.js");
      await report(estimateNorway({ data, ...flags }), flags);
    });

  addBehaviourCommand(estimate);
}

function subcommand(estimate: Command, name: string, description: string): Command {
  return estimate
    .command(name)
    .description(description)
    .requiredOption("--out <DIR>", "where the files go")
    .option("--force", "replace files of the same names there");
}

function withBaseJob(command: Command): Command {
  return withSet(
    command.option("--job <JOB>", "start from the demographic_parameters of this job (default: the bundled ones)"),
  );
}

async function report(estimate: Estimate, { out }: Destination): Promise<void> {
  const { estimateReport } = await import("../job/assumptions/report.js");
  for (const warning of estimate.warnings) process.stderr.write(`Warning: ${warning}\n`);
  process.stdout.write(estimateReport(estimate, out));
}
