import { join } from "node:path";
import { readBehaviourFiles } from "../../inputs/behaviour-files.js";
import type { OpenRegister } from "../../register/open-register.js";
import { RECORD } from "../../results/names.js";
import type { Undertaking } from "../../results/record-run.js";
import { pageOf, reportInputOf, simulationFacts } from "../../results/report.js";
import { readJson, replicateName } from "../folder.js";
import type { Plan } from "../plan.js";
import { formatRanges } from "../shards.js";
import type { Merged } from "./merge-replicates.js";

function describeBands({ replicates, interval: { covers, level } }: Merged): string {
  if (replicates < 2) return "These are the results of one replicate, which gives no intervals.";
  const percent = Number((100 * level).toPrecision(6));
  const bands =
    covers === "mean"
      ? `${percent} % intervals for the mean. They show simulation noise, and not how uncertain the assumptions are`
      : `the middle ${percent} % of the replicates`;
  return `The lines are means of ${replicates} replicates, and the bands are ${bands}.`;
}

/** What a replicate has recorded of its inputs. */
export function inputsOf(plan: Plan, replicate: number): Undertaking["inputs"] {
  const recorded = readJson<Undertaking["inputs"]>(join(plan.folder, replicateName(replicate), RECORD));
  return { inputs: [], provenance: [], warnings: [], ...recorded };
}

/** The report of a run, drawn from the merged tables. Inputs and warnings are those of the replicate `first`. */
export function mergedReport(plan: Plan, merged: Merged, first: number, register: OpenRegister | undefined): string {
  const job = register?.job ?? plan.job;
  const inputs = inputsOf(plan, first);
  const model = { settings: job.parameters, behaviour: readBehaviourFiles(job.parameters).tables };
  const simulation = simulationFacts(undefined, model, register?.demographic.restart.year);
  const input = reportInputOf({ command: "run", job, inputs }, { tables: merged.tables, simulation });
  const varied = plan.variation(first).map(({ name }) => name);
  const added = [
    ["Replicates", String(merged.replicates)] as const,
    ...(plan.sharedThrough === undefined ? [] : [["Shared through", String(plan.sharedThrough)] as const]),
    ...(varied.length === 0 ? [] : [["Varied", varied.join(", ")] as const]),
  ];
  const leftOut = `Replicates that are missing or have failed are left out, which can bias the means: ${formatRanges(merged.missing)}.`;
  return pageOf({
    ...input,
    settings: [...input.settings, ...added],
    cautions: [...input.cautions, describeBands(merged), ...(merged.missing.length > 0 ? [leftOut] : [])],
    assumedParameters: input.assumedParameters.filter(([name]) => !varied.includes(name)),
  });
}
