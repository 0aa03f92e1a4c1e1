import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { PACKAGE_FOLDER, runJob } from "../../dist/src/index.js";
import { scratch } from "../support/scratch.js";

async function warningsOf(job, set) {
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  await runJob({ job, set: { limited_simulation: 1, ...set }, out: scratch(), onWarning });
  return warnings;
}

describe("what is Norwegian in a job with its own population", () => {
  const own = join(PACKAGE_FOLDER, "fixtures/examples/own-tables");

  it("is nothing, with four tables and no life courses", async () => {
    expect(await warningsOf(own)).toEqual([]);
  });

  it("is warned of where life courses are on", async () => {
    const warnings = await warningsOf(own, { life_courses: 1 });
    expect(warnings).toContainEqual(expect.stringMatching(/Norwegian life courses.*set life_courses 0/));
  });
});

describe("the lines of a pension system that --set leaves out", () => {
  it("give no warning", async () => {
    expect(await warningsOf("reference", { no_of_pension_systems: 1, sim_end: 1961 })).toEqual([]);
  });
});
