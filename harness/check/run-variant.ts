import { createHash, type Hash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  type AlignmentRecord,
  columnDigests,
  formatCsv,
  type Observer,
  runJob,
  type Snapshot,
  stateDigest,
} from "../../src/index.js";
import type { Scenario } from "../scenarios.js";
import { inScratchFolder } from "../scratch-folder.js";
import { DeclarationCheck } from "./declarations.js";
import { VARIANTS, type Variant } from "./variants.js";

/** The text of each file that golden/ keeps for a scenario, by its path in the scenario's folder. */
export type Files = ReadonlyMap<string, string>;

export const DIGESTS = "digests.csv";

/** A digest of everyone, and of the step's alignments to the last bit, after each step that changed or aligned anyone. */
class StepDigests implements Observer {
  readonly rows: (string | number)[][] = [];
  #last = "";
  #aligned: Hash | undefined;

  onAlignment(_: string, record: AlignmentRecord): void {
    this.#aligned ??= createHash("sha256");
    this.#aligned.update(Object.values(record).join());
  }

  afterStep(snapshot: Snapshot): void {
    const digest = stateDigest(columnDigests(snapshot));
    const persons = snapshot.cohorts().reduce((sum, { size }) => sum + size, 0);
    const aligned = this.#aligned?.digest("hex").slice(0, 8) ?? "";
    if (digest !== this.#last || aligned) this.rows.push([snapshot.year, snapshot.step.name, persons, digest, aligned]);
    this.#aligned = undefined;
    this.#last = digest;
  }
}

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
