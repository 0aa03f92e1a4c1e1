import { join } from "node:path";
import type { Scenario } from "../scenarios.js";
import { differences, type Side } from "./differences.js";
import { readGolden, writeGolden } from "./golden.js";
import { runVariant } from "./run-variant.js";
import type { Variant } from "./variants.js";

export interface CheckOptions {
  readonly scenarios: readonly Scenario[];
  readonly variants: readonly Variant[];
  readonly goldenFolder: string;
  /** `golden` holds each variant to golden/; the others hold it to the first variant, and `accept` then rewrites golden/. */
  readonly mode: "golden" | "agree" | "accept";
  onCase?(result: CheckCase): void;
}

/** One scenario in one variant. It passed if it has no faults. */
export interface CheckCase {
  readonly scenario: string;
  readonly variant: string;
  readonly seconds: number;
  readonly faults: readonly string[];
}

/** Runs every scenario in every variant. Golden files are rewritten only if no case of any scenario has a fault. */
export async function check({ scenarios, variants, goldenFolder, mode, onCase }: CheckOptions): Promise<CheckCase[]> {
  const cases: CheckCase[] = [];
  const standards = new Map<string, Side>();
  for (const scenario of scenarios) {
    const { name } = scenario;
    if (mode === "golden")
      standards.set(name, { label: `golden/${name}`, files: readGolden(join(goldenFolder, name)) });
    for (const variant of variants) {
      const started = performance.now();
      let faults: string[];
      try {
        const { files, breaches } = await runVariant(scenario, variant);
        const side = { label: variant.name, files };
        const standard = standards.get(name) ?? side;
        standards.set(name, standard);
        faults = [...breaches, ...differences(standard, side, { moreAllowed: variant.addsTables })];
      } catch (error) {
        faults = [`the run stopped: ${error instanceof Error ? error.message : error}`];
      }
      const result = { scenario: name, variant: variant.name, seconds: (performance.now() - started) / 1000, faults };
      cases.push(result);
      onCase?.(result);
    }
  }
  if (mode === "accept" && cases.every(({ faults }) => faults.length === 0)) {
    for (const [name, { files }] of standards) writeGolden(join(goldenFolder, name), files);
  }
  return cases;
}
