import { expect, test } from "vitest";
import { measuresOf } from "../../harness/bench/measures.js";

const RUNS = {
  baseline: { seconds: 6, personYears: 240e6 },
  vital: { seconds: 2 },
  start: { seconds: 9 },
  whole: { seconds: 225, personYears: 900e6, peakMemoryMb: 5120 },
  tenth: { seconds: 25, peakMemoryMb: 640 },
  tenthAlone: { seconds: 40, parallelSeconds: 38 },
  tenthMore: { seconds: 31.25 },
};

test("each measure is its ratio of the runs, set against its aim", () => {
  expect(measuresOf(RUNS).map(({ value, met }) => [Number(value.toFixed(2)), met])).toEqual([
    [3, false],
    // 250 ns against 25.
    [10, true],
    [5, false],
    [1.6, false],
    [5, true],
    // Amdahl's law with a twentieth serial: 16 / 1.75 and 64 / 4.15.
    [9.14, undefined],
    [15.42, undefined],
    [9, true],
    [8, true],
    [25, false],
    [9, true],
  ]);
});

test("a measure whose runs are lacking is left out", () => {
  expect(measuresOf({ vital: RUNS.vital, start: RUNS.start }).map(({ name }) => name)).toEqual(["npm start: seconds"]);
});
