import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { formatCsv, loadJob, runJob } from "../../src/index.js";
import type { Scenario } from "../scenarios.js";
import { inScratchFolder } from "../scratch-folder.js";
import { DeclarationCheck } from "./declarations.js";
import { DuplicateSystem } from "./duplicate-system.js";
import { StepDigests } from "./step-digests.js";
import { VARIANTS, type Variant } from "./variants.js";

/** The text of each file that golden/ keeps for a scenario, by its path in the scenario's folder. */
export type Files = ReadonlyMap<string, string>;

export const DIGESTS = "digests.csv";

/** Runs a scenario in one way, and reads its tables back from the files that it wrote. */
function runVariant(scenario: Scenario, variant: Variant): Promise<{ files: Files; breaches: string[] }> {
  return inScratchFolder(async (out) => {
    const duplicate = variant.addsSystem ? new DuplicateSystem(scenario) : undefined;
    const digests = new StepDigests(duplicate && ((columns, where) => duplicate.withoutColumns(columns, where)));
    const declarations = new DeclarationCheck();
    const observers = variant.name === VARIANTS[0].name ? [digests, declarations] : [digests];
    const options = {
      job: scenario.job,
      set: { ...scenario.set, ...variant.set, ...(duplicate && { no_of_pension_systems: duplicate.number }) },
      out,
      audit: { ...variant.audit, observers },
    };
    if (variant.resumes)
      await runJob({ ...options, stopAfter: loadJob(options.job, options.set).parameters.sim_end - 1 });
    await runJob({ ...options, resume: variant.resumes });
    const tables = readdirSync(join(out, "tables")).filter((name) => name.endsWith(".csv"));
    const read = (name: string): string => {
      const text = readFileSync(join(out, "tables", name), "utf8");
      return duplicate?.withoutRows(`tables/${name}`, text) ?? text;
    };
    const files = new Map([
      [DIGESTS, formatCsv(["year", "step", "persons", "digest", "alignment"], digests.rows)],
      ...tables.sort().map((name) => [`tables/${name}`, read(name)] as const),
    ]);
    return { files, breaches: [...declarations.breaches.values(), ...(duplicate?.faults.values() ?? [])] };
  });
}

/** What a run gave, or why it stopped. */
export interface Attempt {
  readonly seconds: number;
  readonly files?: Files;
  readonly breaches: readonly string[];
}

/** The task of a thread of `harness check`. */
export async function attempt({ scenario, variant }: { scenario: Scenario; variant: Variant }): Promise<Attempt> {
  const started = performance.now();
  const outcome = await runVariant(scenario, variant).catch((error) => ({
    breaches: [`the run stopped: ${error instanceof Error ? error.message : error}`],
  }));
  return { ...outcome, seconds: (performance.now() - started) / 1000 };
}
