import { availableParallelism } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { setFlagsFromString } from "node:v8";
import type { Piscina } from "piscina";
import { PACKAGE_FOLDER } from "../../src/index.js";
import type { Scenario } from "../scenarios.js";
import { differences, type Side } from "./differences.js";
import { readGolden, writeGolden } from "./golden.js";
import type { Attempt } from "./run-variant.js";
import type { Variant } from "./variants.js";

/** Each may start six threads of its own. */
const MOST_AT_ONCE = 4;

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
  const standards = new Map<string, Side>();
  for (const { name } of mode === "golden" ? scenarios : [])
    standards.set(name, { label: `golden/${name}`, files: readGolden(join(goldenFolder, name)) });
  const tasks = scenarios.flatMap((scenario) => variants.map((variant) => ({ scenario, variant })));
  const pool = await poolFor(tasks.length);
  const cases: CheckCase[] = [];
  try {
    const attempts = tasks.map((task): Promise<Attempt> => pool.run(task).catch(lost));
    for (const [index, { scenario, variant }] of tasks.entries()) {
      const { files, breaches, seconds } = await attempts[index];
      const faults = [...breaches];
      if (files) {
        const side = { label: variant.name, files };
        const standard = standards.get(scenario.name) ?? side;
        standards.set(scenario.name, standard);
        faults.push(...differences(standard, side, { moreAllowed: variant.addsTables }));
      }
      cases.push({ scenario: scenario.name, variant: variant.name, seconds, faults });
      onCase?.(cases[index]);
    }
  } finally {
    await pool.destroy();
  }
  if (mode === "accept" && cases.every(({ faults }) => faults.length === 0)) {
    for (const [name, { files }] of standards) writeGolden(join(goldenFolder, name), files);
  }
  return cases;
}

const lost = (error: Error): Attempt => ({ seconds: 0, breaches: [`the run stopped: ${error.message}`] });

/** A case on each core. They run the bundled code, as the `mosart` command does. */
async function poolFor(cases: number): Promise<Piscina> {
  // The runs are so short that Node 20 spends half its time on compiling, unless it waits longer. Later ones lack the flag.
  if (process.versions.node.startsWith("20.")) setFlagsFromString("--interrupt-budget=1000000");
  const { Piscina } = await import("piscina");
  const threads = Math.max(1, Math.min(cases, availableParallelism(), MOST_AT_ONCE));
  const filename = pathToFileURL(join(PACKAGE_FOLDER, "dist", "bin", "run-variant.js")).href;
  return new Piscina({ filename, name: "attempt", minThreads: threads, maxThreads: threads });
}
