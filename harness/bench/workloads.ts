import { PACKAGE_FOLDER } from "../../src/index.js";
import { baselineOf, type Contestant, type Measurement, MOSART_RUN, ours, takeTurns } from "./contestants.js";

/** The `vital` scenario at `sample_size 1`. */
export const VITAL_PERSONS = 5_000_000;
const VITAL_YEARS = 50;

export const WORKLOADS = ["vital", "start", "reference"] as const;
export type Workload = (typeof WORKLOADS)[number];

type Short = "baseline" | "vital" | "vitalAlone" | "start";
/** The reference scenario, and then a tenth of it: as it is, with no threads, and with one more pension system. */
type Long = "whole" | "tenth" | "tenthAlone" | "tenthMore";

export type Measurements = Partial<Record<Short | Long, Measurement>>;

export interface BenchOptions {
  readonly workloads: readonly Workload[];
  readonly persons: number;
  readonly sampleSize: number;
  readonly repeats: number;
  readonly longRepeats: number;
  /** Changes to the reference scenario, as `NAME=VALUE`. */
  readonly set: readonly string[];
  /** A shell command, which is given the number of persons and of years as two more arguments. */
  readonly baseline?: string;
  /** Where the results of the largest run go. */
  readonly keep?: string;
  onRun(label: string, seconds: number): void;
}

const [TWO_THREADS, NO_THREADS] = ["no_of_threads=2", "no_of_threads=0"];

export async function bench(options: BenchOptions): Promise<Measurements> {
  const short = await takeTurns(shortRuns(options), options.repeats, options.onRun);
  if (!options.workloads.includes("reference")) return short;
  return { ...short, ...(await takeTurns(referenceRuns(options), options.longRepeats, options.onRun)) };
}

function shortRuns({ workloads, persons, baseline, set }: BenchOptions): Partial<Record<Short, Contestant>> {
  const vital = (label: string, threads: string): Contestant =>
    ours(label, [...MOSART_RUN, "vital"], [`sample_size=${persons / VITAL_PERSONS}`, threads]);
  const isCompared = baseline !== undefined && workloads.some((workload) => workload !== "start");
  return {
    ...(isCompared && { baseline: baselineOf(baseline, persons, VITAL_YEARS) }),
    ...(workloads.includes("vital") && {
      vital: vital("vital", TWO_THREADS),
      vitalAlone: vital("vital, no threads", NO_THREADS),
    }),
    ...(workloads.includes("start") && {
      start: ours("npm start", ["npm", "start", "--silent", "--prefix", PACKAGE_FOLDER, "--"], set),
    }),
  };
}

function referenceRuns({ sampleSize, set, keep }: BenchOptions): Record<Long, Contestant> {
  const reference = (size: number, detail: string, changes: readonly string[], out?: string): Contestant =>
    ours(
      `reference at ${size}${detail}`,
      [...MOSART_RUN, "reference"],
      [...set, `sample_size=${size}`, ...changes],
      out,
    );
  const tenth = Number((sampleSize / 10).toPrecision(12));
  return {
    tenth: reference(tenth, "", [TWO_THREADS]),
    tenthAlone: reference(tenth, ", no threads", [NO_THREADS]),
    tenthMore: reference(tenth, ", three systems", [TWO_THREADS, "no_of_pension_systems=3"]),
    whole: reference(sampleSize, "", [TWO_THREADS], keep),
  };
}
