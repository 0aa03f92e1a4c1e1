import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import { Argument, type Command } from "commander";
import { formatPrn, PACKAGE_FOLDER, shellWord } from "../../src/index.js";
import { positiveInteger, positiveNumber, repeated } from "../arguments.js";
import { formatJson, writeReport } from "../reports.js";
import type { Measurement } from "./contestants.js";
import { type Measure, measuresOf } from "./measures.js";
import { type BenchOptions, bench, VITAL_PERSONS, WORKLOADS, type Workload } from "./workloads.js";

interface Flags extends Omit<BenchOptions, "workloads" | "set" | "onRun"> {
  readonly set?: readonly string[];
  readonly json?: string;
}

export function addBenchCommand(program: Command): void {
  program
    .command("bench")
    .description("time the speed workloads beside a baseline; a measurement, which never fails on speed")
    .addArgument(
      new Argument("[WORKLOADS...]", "what to time (default: all, which takes about half an hour)").choices(WORKLOADS),
    )
    .option(
      "--baseline <COMMAND>",
      "a shell command that is given PERSONS and YEARS (default: the NumPy script in ../shared/bench, if there)",
    )
    .option("--persons <N>", "persons at the start of vital and the baseline", positiveInteger, VITAL_PERSONS)
    .option("--sample-size <SIZE>", "of the largest reference run; the others have a tenth of it", positiveNumber, 1)
    .option("--set <NAME=VALUE>", "change a parameter of the reference scenario; may be repeated", repeated)
    .option(
      "--repeats <N>",
      "runs of vital, npm start and the baseline, of which the median is taken",
      positiveInteger,
      3,
    )
    .option("--long-repeats <N>", "the same for the reference runs", positiveInteger, 1)
    .option("--keep <FOLDER>", "keep the results of the largest reference run there")
    .option("--json <FILE>", "also write the measurements as JSON")
    .action(runBench);
}

/** The NumPy script, under the first Python that has NumPy. */
function numpyBaseline(): string | undefined {
  const script = join(PACKAGE_FOLDER, "..", "shared", "bench", "vital_numpy.py");
  if (!existsSync(script)) return undefined;
  const python = ["/usr/bin/python3", "python3"].find((name) => spawnSync(name, ["-c", "import numpy"]).status === 0);
  return python && `${python} ${shellWord(script)}`;
}

async function runBench(named: Workload[], { json, set = [], ...flags }: Flags): Promise<void> {
  const baseline = flags.baseline ?? numpyBaseline();
  console.error(
    baseline
      ? `Baseline: ${baseline}`
      : "No NumPy baseline was found, so there are no ratios. Name one with --baseline.",
  );
  const onRun = (label: string, seconds: number): void => console.error(`  ${label}: ${seconds.toFixed(2)} s`);
  const runs = await bench({ ...flags, workloads: named.length > 0 ? named : WORKLOADS, set, baseline, onRun });
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, Node ${process.versions.node}`;
  const [measurements, measures] = [Object.values(runs), measuresOf(runs)];
  process.stdout.write(formatRuns(`Whole processes on ${machine}`, measurements));
  if (measures.length > 0) process.stdout.write(`\n${formatMeasures(measures)}`);
  writeReport(json, () => formatJson({ ...flags, set, machine, baseline, measurements, measures }));
}

const shown = (value: number | undefined): number | string => (value === undefined ? "." : Number(value.toFixed(2)));

function formatRuns(title: string, measurements: readonly Measurement[]): string {
  const rows = measurements.map(({ label, runs, seconds, personYears, peakMemoryMb }) => [
    label,
    ...[runs.length, seconds, personYears, personYears && (seconds * 1e9) / personYears, peakMemoryMb].map(shown),
  ]);
  return formatPrn(title, ["run", "median_of", "seconds", "person_years", "ns_each", "memory_mb"], rows);
}

function formatMeasures(measures: readonly Measure[]): string {
  const rows = measures.map(({ name, value, aim, met }) => [
    name,
    shown(value),
    aim ?? ".",
    aim ? (met ? "met" : "missed") : ".",
  ]);
  return formatPrn("The aims are for the default sizes, on two cores", ["measure", "value", "aim", "verdict"], rows);
}
