import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_FOLDER } from "../../src/index.js";
import { inScratchFolder } from "../scratch-folder.js";
import { median, timeProcess } from "./timing.js";

/** The `vital` scenario at `sample_size 1`. */
export const VITAL_PERSONS = 5_000_000;
const VITAL_YEARS = 50;

export interface BenchOptions {
  readonly persons: number;
  readonly repeats: number;
  /** A shell command, which is given the number of persons and of years as two more arguments. */
  readonly baseline?: string;
  onRun?(label: string, seconds: number): void;
}

export interface Measurement {
  readonly label: string;
  /** The median wall time of the whole process. */
  readonly seconds: number;
  readonly runs: readonly number[];
  readonly personYears?: number;
  readonly peakMemoryMb?: number;
  /** The baseline's time over this one. */
  readonly timesAsFast?: number;
}

interface Contestant {
  readonly label: string;
  run(): Promise<Pick<Measurement, "seconds" | "personYears" | "peakMemoryMb">>;
}

function mosart(label: string, job: string, set: readonly string[]): Contestant {
  const executable = join(PACKAGE_FOLDER, "dist", "bin", "mosart.js");
  const run: Contestant["run"] = () =>
    inScratchFolder((out) => {
      const { seconds } = timeProcess(process.execPath, [
        executable,
        "run",
        job,
        "--out",
        out,
        ...set.flatMap((change) => ["--set", change]),
      ]);
      const record = JSON.parse(readFileSync(join(out, "run.json"), "utf8"));
      return { seconds, personYears: record.person_years, peakMemoryMb: record.peak_memory_mb };
    });
  return { label, run };
}

function baselineOf(command: string, persons: number): Contestant {
  const run: Contestant["run"] = async () => {
    const { seconds, output } = timeProcess(`${command} ${persons} ${VITAL_YEARS}`);
    const reported = /person-years (\d+)/.exec(output);
    return { seconds, personYears: reported ? Number(reported[1]) : undefined };
  };
  return { label: "baseline", run };
}

/** The contestants take turns, so that a machine that speeds up or slows down favours none of them. */
export async function bench({ persons, repeats, baseline, onRun }: BenchOptions): Promise<Measurement[]> {
  const size = `sample_size=${persons / VITAL_PERSONS}`;
  const contestants = [
    ...(baseline === undefined ? [] : [baselineOf(baseline, persons)]),
    mosart("vital", "vital", [size]),
    mosart("vital, no threads", "vital", [size, "no_of_threads=0"]),
  ];
  const results = contestants.map((): Awaited<ReturnType<Contestant["run"]>>[] => []);
  for (let repeat = 0; repeat < repeats; repeat++) {
    for (const [index, { label, run }] of contestants.entries()) {
      const result = await run();
      results[index].push(result);
      onRun?.(label, result.seconds);
    }
  }
  const medians = results.map((runs) => median(runs.map(({ seconds }) => seconds)));
  return contestants.map(({ label }, index) => ({
    ...results[index][0],
    label,
    seconds: medians[index],
    runs: results[index].map(({ seconds }) => seconds),
    timesAsFast: baseline === undefined ? undefined : medians[0] / medians[index],
  }));
}
