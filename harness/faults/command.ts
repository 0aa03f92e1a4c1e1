import type { Command } from "commander";
import { didYouMean, EXIT, InputError } from "../../src/index.js";
import { formatJson, formatJunit, writeReport } from "../reports.js";
import type { Fault } from "./fault.js";
import type { Verdict } from "./hunt.js";

interface Flags {
  readonly list?: boolean;
  readonly everyDetector?: boolean;
  readonly junit?: string;
  readonly json?: string;
}

const LONGEST_SIGN = 200;

export function addFaultsCommand(program: Command): void {
  program
    .command("faults")
    .description("plant errors in a temporary copy, and see that each is caught without golden files")
    .argument("[FAULT...]", "a fault's name, or the theme before its dot; all unless given")
    .option("--list", "only list them")
    .option("--every-detector", "try all the detectors, and not only until one raises an alarm")
    .option("--junit <FILE>", "also write the results as JUnit XML")
    .option("--json <FILE>", "also write the results as JSON")
    .action(runFaults);
}

function select(all: readonly Fault[], wanted: readonly string[]): readonly Fault[] {
  const namesOf = ({ name }: Fault): string[] => [name, name.split(".")[0]];
  const known = all.flatMap(namesOf);
  const unknown = wanted.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new InputError(`unknown fault "${unknown}".${didYouMean(unknown, known) || " --list shows them."}`);
  return wanted.length > 0 ? all.filter((fault) => namesOf(fault).some((name) => wanted.includes(name))) : all;
}

function formatVerdict({ name, description, alarms, divergence, problems }: Verdict): string {
  const caught = Object.entries(alarms).map(
    ([detector, sign]) => `caught by ${detector}: ${sign.slice(0, LONGEST_SIGN)}`,
  );
  const placed = divergence
    ? `compare names ${divergence.step} in ${divergence.year}`
    : "the persons of the plain run are unchanged";
  const lines = [...caught, ...(caught.length > 0 ? [placed] : []), ...problems];
  return [`${problems.length > 0 ? "FAIL" : "ok  "} ${name}: ${description}`, ...lines].join("\n       ");
}

async function runFaults(wanted: readonly string[], { list, everyDetector, junit, json }: Flags): Promise<void> {
  const faults = select((await import("./catalogue/index.js")).FAULTS, wanted);
  if (list) return console.log(faults.map(({ name, description }) => `${name}: ${description}`).join("\n"));
  const { hunt } = await import("./hunt.js");
  const verdicts = await hunt(faults, { everyDetector, onVerdict: (verdict) => console.log(formatVerdict(verdict)) });
  const failed = verdicts.filter(({ problems }) => problems.length > 0).length;
  const passed = verdicts.length - failed;
  writeReport(json, () => formatJson({ passed, failed, faults: verdicts }));
  const cases = verdicts.map(({ name, seconds, problems }) => ({
    suite: name.split(".")[0],
    name,
    seconds,
    failure: problems.join("\n") || undefined,
  }));
  writeReport(junit, () => formatJunit("harness faults", cases));
  console.log(`${passed} passed, ${failed} failed`);
  process.exitCode = failed > 0 ? EXIT.checkFailed : EXIT.done;
}
