import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { formatCsv, runJob } from "../../src/index.js";
import type { Scenario } from "../scenarios.js";
import { inScratchFolder } from "../scratch-folder.js";
import { DeclarationCheck } from "./declarations.js";
import { StepDigests } from "./step-digests.js";
import { VARIANTS, type Variant } from "./variants.js";

/** The text of each file that golden/ keeps for a scenario, by its path in the scenario's folder. */
export type Files = ReadonlyMap<string, string>;

export const DIGESTS = "digests.csv";

/** Runs a scenario in one way, and reads its tables back from the files that it wrote. */
export function runVariant(scenario: Scenario, variant: Variant): Promise<{ files: Files; breaches: string[] }> {
  return inScratchFolder(async (out) => {
    const digests = new StepDigests();
    const declarations = new DeclarationCheck();
    const observers = variant === VARIANTS[0] ? [digests, declarations] : [digests];
    await runJob({
      job: scenario.job,
      set: { ...scenario.set, ...variant.set },
      out,
      audit: { ...variant.audit, observers },
    });
    const tables = readdirSync(join(out, "tables")).filter((name) => name.endsWith(".csv"));
    const files = new Map([
      [DIGESTS, formatCsv(["year", "step", "persons", "digest", "alignment"], digests.rows)],
      ...tables.sort().map((name) => [`tables/${name}`, readFileSync(join(out, "tables", name), "utf8")] as const),
    ]);
    return { files, breaches: [...declarations.breaches.values()] };
  });
}
