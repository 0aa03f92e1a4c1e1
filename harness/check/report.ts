import type { TestCase } from "../reports.js";
import type { CheckCase } from "./check.js";

/** The command that runs one case again. */
type Replay = (result: CheckCase) => string;

/** Prints each case as it ends. */
export function casePrinter(replayOf: Replay): (result: CheckCase) => void {
  const shown = new Map<string, string>();
  return (result) => {
    const { scenario, variant, faults } = result;
    // A changed model fails alike in every variant, and once is enough to read it.
    const kind = `${scenario}\n${faults.join("\n").replaceAll(variant, "")}`;
    const alike = faults.length > 0 && shown.has(kind) ? `, as in ${shown.get(kind)}` : "";
    console.log(`${faults.length > 0 ? "FAIL" : "ok  "} ${scenario} ${variant}${alike}`);
    if (faults.length === 0 || alike) return;
    shown.set(kind, variant);
    const apart = variant.includes("+") ? `\nTo see which variant fails: npx harness check ${scenario} --singly` : "";
    console.log(`${[...faults, `Replay: ${replayOf(result)}${apart}`].join("\n\n").replace(/^(?=.)/gm, "     ")}\n`);
  };
}

export function testCasesOf(cases: readonly CheckCase[], replayOf: Replay): TestCase[] {
  return cases.map((result) => ({
    suite: result.scenario,
    name: result.variant,
    seconds: result.seconds,
    failure: result.faults.length > 0 ? [...result.faults, `Replay: ${replayOf(result)}`].join("\n\n") : undefined,
  }));
}
