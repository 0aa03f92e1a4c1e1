import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import type { Command } from "commander";
import { formatPrn, PACKAGE_FOLDER } from "../../src/index.js";
import { positiveInteger } from "../arguments.js";
import { formatJson, shellWord, writeReport } from "../reports.js";
import { bench, VITAL_PERSONS } from "./bench.js";

interface Flags {
  readonly baseline?: string;
  readonly persons: number;
  readonly repeats: number;
  readonly json?: string;
}

export function addBenchCommand(program: Command): void {
  program
    .command("bench")
    .description("time the vital workload beside a baseline; a measurement, which never fails on speed")
    .option(
      "--baseline <command>",
      "a shell command that is given PERSONS and YEARS (default: the NumPy script in ../shared/bench, if there)",
    )
    .option("--persons <n>", "persons at the start", positiveInteger, VITAL_PERSONS)
    .option("--repeats <n>", "runs of each, of which the median is taken", positiveInteger, 3)
    .option("--json <file>", "also write the measurements as JSON")
    .action(runBench);
}

/** The NumPy script, under the first Python that has NumPy. */
function numpyBaseline(): string | undefined {
  const script = join(PACKAGE_FOLDER, "..", "shared", "bench", "vital_numpy.py");
  if (!existsSync(script)) return undefined;
  const python = ["/usr/bin/python3", "python3"].find((name) => spawnSync(name, ["-c", "import numpy"]).status === 0);
  return python && `${python} ${shellWord(script)}`;
}

async function runBench({ persons, repeats, json, ...flags }: Flags): Promise<void> {
  const baseline = flags.baseline ?? numpyBaseline();
  console.error(
    baseline
      ? `Baseline: ${baseline}`
      : "No NumPy baseline was found, so there are no ratios. Name one with --baseline.",
  );
  const onRun = (label: string, seconds: number): void => console.error(`  ${label}: ${seconds.toFixed(2)} s`);
  const measurements = await bench({ persons, repeats, baseline, onRun });
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, Node ${process.versions.node}`;
  const shown = (value: number | undefined): number | string => (value === undefined ? "." : Number(value.toFixed(2)));
  const rows = measurements.map(({ label, seconds, personYears, peakMemoryMb, timesAsFast }) => [
    label,
    ...[seconds, personYears, personYears && (seconds * 1e9) / personYears, peakMemoryMb, timesAsFast].map(shown),
  ]);
  const title = `${persons} persons; whole process, median of ${repeats}; ${machine}`;
  process.stdout.write(
    formatPrn(title, ["run", "seconds", "person_years", "ns_each", "memory_mb", "times_as_fast"], rows),
  );
  writeReport(json, () => formatJson({ persons, repeats, machine, baseline, measurements }));
}
