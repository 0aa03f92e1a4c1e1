import { expect, it } from "vitest";
import { runJob } from "../../../dist/src/index.js";
import { scratch } from "../../support/scratch.js";

/** Runs one year, and overwrites a column of a 30-year-old just before the check. */
function runWith(column, value) {
  const beforeStep = (snapshot) => {
    if (snapshot.step.name !== "check.pensions") return;
    const { start } = snapshot
      .cohorts({ status: "resident", ages: [30, 40] })
      .find((cohort) => cohort.end > cohort.start);
    snapshot.column(column)[start] = value;
  };
  const set = { sim_end: 1968, sample_size: 0.0002, no_of_threads: 0, no_of_pension_systems: 2 };
  return runJob({ set, out: scratch(), audit: { observers: [{ beforeStep }] } });
}

it.each([
  ["balance_ps2", Number.NaN, /system 2, .* negative or not a number/],
  ["benefit_ps1", -1, /system 1, .* negative or not a number/],
  ["oldAge_ps1", 1000, /system 1, .* a pension that has not begun/],
])(
  "stops a run where %s is %d",
  async (column, value, message) => {
    await expect(runWith(column, value)).rejects.toThrow(message);
  },
  60_000,
);
