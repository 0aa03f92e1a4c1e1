import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { createJob, diffJobs, PACKAGE_FOLDER, runJob } from "../../dist/src/index.js";
import { inputDifferences } from "../../dist/src/job/diff/settings.js";
import { runMosart } from "../support/command.js";
import { scratch } from "../support/scratch.js";

const NONE = { parameters: [], rules: [], inputs: [], output: [] };
const OWN_TABLES = join(PACKAGE_FOLDER, "fixtures/examples/own-tables");

describe("mosart diff", () => {
  it("finds nothing between a job and its copy, with every default stated and the inputs elsewhere", async () => {
    const copy = createJob(scratch(), OWN_TABLES).folder;
    expect(await runMosart(["diff", OWN_TABLES, copy])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^No differences/),
    });
    appendFileSync(join(copy, "input/fertility.csv"), "\n");
    expect((await diffJobs(OWN_TABLES, copy)).inputs).toMatchObject([{ name: "fertility_rates", status: "changed" }]);
  });

  it("takes a comment that a spreadsheet has quoted for no difference", async () => {
    const [a, b] = ["one", "another"].map((note) => scratch({ "a.con": `"* Note; ${note}";\nlife_courses;0\n` }));
    expect(await diffJobs(a, b)).toEqual(NONE);
  });

  it("prints what differs, and exits with 1", async () => {
    const a = scratch({ "a.con": "sim_end 1961\nsample_size 0,010 ! as usual\n" });
    const b = scratch({ "b.con": "SIM_END 1962\n", "change_parameters.con": "1 accrual.rate 0.2 from 2030\n" });
    expect(await runMosart(["diff", a, b])).toMatchObject({
      status: 1,
      stdout:
        "Parameters\n  sim_end: 1961 -> 1962\nPension rules\n  accrual.rate of pension system 1: current law -> 0.181, 0.2 from 2030-01\n",
    });
    expect(await runMosart(["diff", a, "nowhere"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("nowhere"),
    });
  });

  it("sets results beside their job as it is now", async () => {
    const job = scratch({
      "a.con": "sim_end 1960\nsample_size 0.0001\n",
      "change_parameters.con": "1 accrual.rate 0.2\n",
    });
    const { folder } = await runJob({ job });
    expect(await diffJobs(folder, job)).toEqual(NONE);
    writeFileSync(join(job, "change_parameters.con"), "");
    expect(await diffJobs(folder, job)).toEqual({
      ...NONE,
      rules: [{ name: "accrual.rate of pension system 1", a: "0.2" }],
    });
  });

  it("tells apart inputs that share a name", () => {
    const side = (sha256) => ({
      inputs: [
        { name: "pension rules", file: "/rules/economy.csv", sha256: "1" },
        { name: "pension rules", file: "/rules/tax.csv", sha256 },
      ],
    });
    expect(inputDifferences(side("2"), side("3"))).toMatchObject([
      { name: "pension rules/tax.csv", status: "changed" },
    ]);
  });
});
