import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { EXIT } from "../../src/index.js";
import { scenarioNamed } from "../scenarios.js";
import type { DetectorName, Fault } from "./fault.js";
import { StaleFault } from "./plant.js";

/** The variants that between them disturb all that the others do, at a fraction of the time. */
const VARIANTS = [
  "threads-0",
  "threads-2-no-recycling",
  "shuffled",
  "junk",
  "resume",
  "extra-tables",
  "duplicate-system",
];

/** A programming error in the planted code stops a run too, but is no sign that anything was detected. */
const BROKEN_CODE = /\b(Reference|Type|Syntax|Range)Error\b/;

export function requireSoundCode(message: string): void {
  if (BROKEN_CODE.test(message))
    throw new StaleFault(`the changed code does not run: ${message.match(/^.*\b\w+Error\b.*$/m)?.[0]}`);
}

const asFlags = (set: Readonly<Record<string, string | number>> = {}): string[] =>
  Object.entries(set).flatMap(([name, value]) => ["--set", `${name}=${value}`]);

/** The arguments of the `harness` command that is the detector. None of them looks at golden files. */
export function argumentsOf(detector: Exclude<DetectorName, "invariants">, fault: Fault): string[] {
  const scenario = scenarioNamed(fault.scenario ?? "reference");
  if (detector === "variants") {
    return [
      "check",
      scenario.name,
      "--without-golden",
      ...VARIANTS.flatMap((name) => ["--variant", name]),
      ...asFlags(fault.set),
    ];
  }
  const job = scenario.job === "reference" ? [] : [scenario.job];
  return ["reestimate", ...job, "--brief", ...asFlags(fault.reestimate)];
}

/** Runs the harness of a built copy. Gives the first sign of an alarm, or undefined if there was none. */
export function alarmOf(folder: string, args: readonly string[]): string | undefined {
  const executable = join(folder, "dist", "harness", "cli.js");
  const { status, stdout, stderr } = spawnSync(process.execPath, [executable, ...args], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  if (status === EXIT.done) return undefined;
  requireSoundCode(stdout + stderr);
  if (status === EXIT.fault) return stderr.trim().split("\n")[0];
  if (status !== EXIT.checkFailed) throw new StaleFault(`harness ${args.join(" ")} could not run: ${stderr.trim()}`);
  const lines = stdout.split("\n");
  const first = Math.max(
    0,
    lines.findIndex((line) => /^\s*FAIL\b/.test(line)),
  );
  return lines
    .slice(first, first + (args[0] === "check" ? 2 : 1))
    .join(":")
    .replace(/\s+/g, " ")
    .trim();
}
