import type { Run } from "./contestants.js";
import type { Measurements } from "./workloads.js";

/** A figure that follows from the runs, and the project's aim for it. */
export interface Measure {
  readonly name: string;
  readonly value: number;
  readonly aim?: string;
  readonly met?: boolean;
}

const GIGABYTE_MB = 1024;

/** A figure that was not measured is NaN, and so is all that follows from it. */
const figure = (run: Run | undefined, name: keyof Run): number => run?.[name] ?? Number.NaN;
const ratio = (one: Run | undefined, other: Run | undefined, name: keyof Run = "seconds"): number =>
  figure(one, name) / figure(other, name);

const atLeast = (name: string, value: number, least: number): Measure => ({
  name,
  value,
  aim: `at least ${least}`,
  met: value >= least,
});
const atMost = (name: string, value: number, most: number): Measure => ({
  name,
  value,
  aim: `at most ${most}`,
  met: value <= most,
});
const under = (name: string, value: number, limit: number): Measure => ({
  name,
  value,
  aim: `under ${limit}`,
  met: value < limit,
});

/** Amdahl's law. It leaves out what threads lose by sharing memory and by waiting for the largest cohort. */
const speedUp = (serialShare: number, cores: number): number => 1 / (serialShare + (1 - serialShare) / cores);

/** Those for which the runs are there. */
export function measuresOf({ baseline, vital, start, whole, tenth, tenthAlone, tenthMore }: Measurements): Measure[] {
  const serial = 1 - figure(tenthAlone, "parallelSeconds") / figure(tenthAlone, "seconds");
  return [
    atLeast("vital: times as fast as the baseline", ratio(baseline, vital), 5),
    atMost(
      "reference: times the baseline's time a person-year",
      ratio(whole, baseline) / ratio(whole, baseline, "personYears"),
      12,
    ),
    atMost("reference: peak memory in GB", figure(whole, "peakMemoryMb") / GIGABYTE_MB, 4),
    atLeast("two threads: times as fast as none", ratio(tenthAlone, tenth), 1.7),
    under("one thread: per cent of the time that is serial", 100 * serial, 10),
    ...[16, 64].map((cores) => ({
      name: `${cores} cores: times as fast as one, at best`,
      value: speedUp(serial, cores),
    })),
    atMost("ten times the persons: times the time", ratio(whole, tenth), 11),
    atMost("ten times the persons: times the memory", ratio(whole, tenth, "peakMemoryMb"), 11),
    atMost("a further pension system: per cent more time", 100 * (ratio(tenthMore, tenth) - 1), 20),
    under("npm start: seconds", figure(start, "seconds"), 10),
  ].filter(({ value }) => !Number.isNaN(value));
}
