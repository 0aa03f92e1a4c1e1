import { expect, it } from "vitest";
import { readBaseline } from "../../../src/job/inputs/baseline.js";
import { loadJob } from "../../../src/job/load-job.js";
import { scratch } from "../../support/scratch.js";
import { refusal } from "../support.js";

it("refuses a baseline that only checked its inputs, also where a register may leave it with no shifts", () => {
  const set = { population: scratch() };
  const parameters = { ...loadJob("reference", set).parameters, limited_simulation: 1 };
  const trial = scratch({ "run.json": JSON.stringify({ status: "complete", command: "run", parameters }) });
  const job = loadJob("reference", { ...set, baseline_results: trial });
  expect(refusal(() => readBaseline(job, undefined))).toContain("that run has limited_simulation 1");
});
