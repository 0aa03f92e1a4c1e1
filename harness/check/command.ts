import { join } from "node:path";
import { type Command, Option } from "commander";
import { commandLine, EXIT, PACKAGE_FOLDER } from "../../src/index.js";
import { nameAndValue, repeated } from "../arguments.js";
import { formatJson, formatJunit, writeReport } from "../reports.js";
import { SCENARIOS, scenarioNamed } from "../scenarios.js";
import type { CheckCase } from "./check.js";
import { casePrinter, testCasesOf } from "./report.js";
import { USUAL_VARIANTS, VARIANTS, variantNamed } from "./variants.js";

interface Flags {
  readonly accept?: boolean;
  readonly withoutGolden?: boolean;
  readonly variant?: string[];
  readonly singly?: boolean;
  readonly set?: string[];
  readonly golden?: string;
  readonly junit?: string;
  readonly json?: string;
}

export function addCheckCommand(program: Command): void {
  program
    .command("check")
    .description("rerun the golden scenarios in every way that must not change a result")
    .argument("[SCENARIO...]", `any of ${SCENARIOS.map(({ name }) => name).join(", ")}; all unless given`)
    .addOption(
      new Option("--accept", "rewrite golden/, if all variants agree").conflicts(["variant", "withoutGolden", "set"]),
    )
    .option("--without-golden", "hold the variants to one another only")
    .option("--variant <NAME>", `run only this variant: ${VARIANTS.map(({ name }) => name).join(", ")}`, repeated)
    .addOption(new Option("--singly", "run every variant by itself, to see which of a pair fails").conflicts("variant"))
    .addOption(
      new Option("--set <NAME=VALUE>", "change a parameter; implies --without-golden")
        .argParser(repeated)
        .implies({ withoutGolden: true }),
    )
    .option("--golden <DIR>", "the folder of golden files, in place of the package's")
    .option("--junit <FILE>", "also write the results as JUnit XML")
    .option("--json <FILE>", "also write the results as JSON")
    .action(runCheck);
}

async function runCheck(names: readonly string[], flags: Flags): Promise<void> {
  const changes = flags.set ?? [];
  const chosen = names.length > 0 ? [...new Set(names)].map(scenarioNamed) : SCENARIOS;
  const scenarios = chosen.map((scenario) => ({
    ...scenario,
    set: { ...scenario.set, ...Object.fromEntries(changes.map(nameAndValue)) },
  }));
  const variants = flags.variant
    ? [...new Set(flags.variant)].map(variantNamed)
    : flags.singly
      ? VARIANTS
      : USUAL_VARIANTS;
  const mode = flags.accept ? "accept" : flags.withoutGolden ? "agree" : "golden";
  const replayOf = ({ scenario, variant }: CheckCase): string => {
    const standard = mode === "golden" ? [] : ["--without-golden", "--variant", variants[0].name];
    const golden = mode === "golden" && flags.golden ? ["--golden", flags.golden] : [];
    const set = changes.flatMap((pair) => ["--set", pair]);
    return commandLine(["npx", "harness", "check", scenario, ...standard, ...golden, ...set, "--variant", variant]);
  };

  const { check } = await import("./check.js");
  const cases = await check({
    scenarios,
    variants,
    mode,
    goldenFolder: flags.golden ?? join(PACKAGE_FOLDER, "golden"),
    onCase: casePrinter(replayOf),
  });

  const failed = cases.filter(({ faults }) => faults.length > 0);
  const passed = cases.length - failed.length;
  writeReport(flags.json, () =>
    formatJson({
      passed,
      failed: failed.length,
      cases: cases.map((result) => ({ ...result, replay: replayOf(result) })),
    }),
  );
  writeReport(flags.junit, () => formatJunit("harness check", testCasesOf(cases, replayOf)));
  if (flags.accept)
    console.log(failed.length > 0 ? "The golden files are left as they were." : "The golden files are rewritten.");
  console.log(`${passed} passed, ${failed.length} failed`);
  process.exitCode = failed.length > 0 ? EXIT.checkFailed : EXIT.done;
}
