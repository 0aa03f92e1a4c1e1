import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { PACKAGE_FOLDER, runJob } from "../../../dist/src/index.js";
import { scratch } from "../../support/scratch.js";
import { harnessIn } from "../compare/support.js";

describe("harness bisect on parameters", () => {
  const SMALL = { sim_end: 2003, sample_size: 0.001 };

  it("finds the one parameter that matters, between a job and the results of another", async () => {
    const table = (name) => `"${join(PACKAGE_FOLDER, "fixtures", "scenarios", "vital", name)}"`;
    const lines = [
      "base_year 2000\nsim_end 2003\nsample_size 0.001\nprojection_alternative MM00",
      `population_counts ${table("population.csv")}\ndeath_rates ${table("deaths.csv")}\nfertility_rates ${table("births.csv")}`,
      "exogenous_mortality 2001",
    ];
    const folder = scratch({ "good/job.con": lines.join("\n") });
    const set = { adjustment_mortality: 1, max_no_of_iterations: 200, recycle_objects: 0 };
    await runJob({ job: join(folder, "good"), set, out: join(folder, "bad") });
    const { status, stdout, stderr } = harnessIn(folder, ["bisect", "--good-job", "good", "--bad-job", "bad"]);
    expect(stdout, stderr).toContain("Guilty parameter: adjustment_mortality: 0 -> 1\n\nFirst divergence: 2002");
    expect(stdout).toContain("add nothing to it\n  max_no_of_iterations: 100 -> 200\n  recycle_objects: 1 -> 0\n");
    expect(status).toBe(0);
  });

  it("finds an override that only the good job has, in jobs with tables of their own", () => {
    const common = "base_year 2020\nsim_end 2021\nsample_size 0.001\nlife_courses 0\n";
    const folder = scratch({
      "good/job.con": `${common}override_mortality 0`,
      "good/output.con": "standard_table",
      "bad/job.con": common,
      "bad/output.con": "standard_table",
    });
    const { stdout, stderr } = harnessIn(folder, ["bisect", "--good-job", "good", "--bad-job", "bad"]);
    expect(stdout, stderr).toContain("Guilty parameter: override_mortality");
  });

  it("refuses two jobs with the same results", () => {
    const set = Object.entries(SMALL).flatMap((pair) => ["--set", pair.join("=")]);
    const { status, stderr } = harnessIn(scratch(), ["bisect", "--good-job", "vital", "--bad-job", "vital", ...set]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("do not differ in results")]);
  });
});
