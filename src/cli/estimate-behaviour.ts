import { type Command, InvalidArgumentError } from "commander";
import { DEFAULT_SCENARIO } from "../job/bundled.js";
import type { BehaviourEstimates, BehaviourOptions } from "../job/estimation/estimate-behaviour.js";
import { inColumns } from "./layout.js";
import { repeated, withSet } from "./set-option.js";

type Span = Pick<BehaviourOptions, "startYear" | "endYear">;

function spanOf(text: string): Span {
  const [, startYear, dash, endYear] = /^(\d{4})?([-\u2013])?(\d{4})?$/.exec(text.trim()) ?? [];
  if (dash && (startYear || endYear)) return { startYear, endYear };
  if (startYear && !endYear) return { startYear, endYear: startYear };
  throw new InvalidArgumentError("Write a year, or a span such as 2005-2015 or 2005-.");
}

function summary({ files, unchanged, folder, report }: BehaviourEstimates): string {
  const rows = files.map(({ path, observations, events, figures }) => {
    const kept = figures.filter((figure) => figure.kept).length;
    return [path, observations, events ?? "", figures.length - kept, kept].map(String);
  });
  return [
    ...(rows.length > 0 ? inColumns([["file", "observations", "events", "fitted", "kept"], ...rows]) : []),
    `What was kept, and why ${unchanged.length} other files are as they were: ${report}`,
    `To use the estimates, set behaviour_parameters to ${folder}\n`,
  ].join("\n");
}

export function addBehaviourCommand(estimate: Command): void {
  withSet(estimate.command("behaviour"))
    .description("estimate the behavioural models from a register or a model population")
    .argument("[JOB]", `the job whose coefficient files give the terms (default: ${DEFAULT_SCENARIO})`)
    .option("--from <DATA>", "a register's folder or a model population's file (default: the job's register)")
    .option("--models <NAMES>", "themes or files, such as couples,labour/work (default: all)", repeated)
    .option("--years <FIRST-LAST>", "the years whose transitions count (default: all)", spanOf)
    .option("--age-effects", "estimate only the constants and the terms in sex and age")
    .option("--least-events <N>", "keep a term that has fewer events than this (default: 5)")
    .option(
      "--out <DIR>",
      "a new or empty folder (default: estimated-behaviour, in JOB or for a bundled scenario here)",
    )
    .action(async (job: string | undefined, { years, ...flags }: BehaviourOptions & { years?: Span }) => {
      const [{ estimateBehaviour }, { openProgress }] = await Promise.all([
        import("../job/estimation/estimate-behaviour.js"),
        import("./progress.js"),
      ]);
      const { onYear, onWarning, close } = await openProgress(process.stderr);
      const estimates = await estimateBehaviour({ ...flags, ...years, job, onYear, onWarning }).finally(close);
      process.stdout.write(summary(estimates));
    });
}
