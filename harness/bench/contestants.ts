import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_FOLDER } from "../../src/index.js";
import { inScratchFolder } from "../scratch-folder.js";
import { median, timeProcess } from "./timing.js";

/** What one process did. The baseline gives only its time and, if it prints them, its person-years. */
export interface Run {
  readonly seconds: number;
  readonly personYears?: number;
  readonly peakMemoryMb?: number;
  /** The time in passes over cohorts, which threads can share. */
  readonly parallelSeconds?: number;
}

/** The median of each figure. */
export interface Measurement extends Run {
  readonly label: string;
  readonly runs: readonly number[];
}

export interface Contestant {
  readonly label: string;
  run(): Promise<Run>;
}

export const MOSART_RUN = [process.execPath, join(PACKAGE_FOLDER, "dist", "bin", "mosart.js"), "run"];

/** A command that takes the options of `mosart run`. Its results go to `keep`, or are thrown away. */
export function ours(
  label: string,
  [command, ...words]: readonly string[],
  set: readonly string[],
  keep?: string,
): Contestant {
  function runInto(out: string): Run {
    const { seconds } = timeProcess(command, [...words, "--out", out, ...set.flatMap((change) => ["--set", change])]);
    const record = JSON.parse(readFileSync(join(out, "run.json"), "utf8"));
    const { person_years: personYears, peak_memory_mb: peakMemoryMb, parallel_seconds: parallelSeconds } = record;
    return { seconds, personYears, peakMemoryMb, parallelSeconds };
  }
  return { label, run: async () => (keep === undefined ? inScratchFolder(runInto) : runInto(keep)) };
}

export function baselineOf(command: string, persons: number, years: number): Contestant {
  const run: Contestant["run"] = async () => {
    const { seconds, output } = timeProcess(`${command} ${persons} ${years}`);
    const reported = /person-years (\d+)/.exec(output);
    return { seconds, personYears: reported ? Number(reported[1]) : undefined };
  };
  return { label: "baseline", run };
}

/** The contestants take turns, so that a machine that speeds up or slows down favours none of them. */
export async function takeTurns<Name extends string>(
  contestants: Partial<Record<Name, Contestant>>,
  repeats: number,
  onRun: (label: string, seconds: number) => void,
): Promise<Partial<Record<Name, Measurement>>> {
  const entries = Object.entries(contestants) as [Name, Contestant][];
  const results = entries.map((): Run[] => []);
  for (let repeat = 0; repeat < repeats; repeat++) {
    for (const [index, [, { label, run }]] of entries.entries()) {
      results[index].push(await run());
      onRun(label, results[index][repeat].seconds);
    }
  }
  const measured = entries.map(([name, { label }], index) => [name, summaryOf(label, results[index])]);
  return Object.fromEntries(measured);
}

function summaryOf(label: string, runs: readonly Run[]): Measurement {
  const medianOf = (figure: keyof Run): number | undefined =>
    runs[0][figure] === undefined ? undefined : median(runs.map((run) => run[figure] ?? Number.NaN));
  const seconds = runs.map((run) => run.seconds);
  return {
    label,
    seconds: median(seconds),
    runs: seconds,
    personYears: medianOf("personYears"),
    peakMemoryMb: medianOf("peakMemoryMb"),
    parallelSeconds: medianOf("parallelSeconds"),
  };
}
