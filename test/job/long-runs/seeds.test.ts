import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { scratch } from "../../support/scratch.js";
import { recordOf } from "../repeat/support.js";
import { refusalOf, run } from "./support.js";

it("a seed of 0 stays in the control file until the job's inputs are accepted", async () => {
  const text = "life_courses 0\nrandom_seed 0\nfertility_rates rates.csv\n";
  const job = scratch({ "parameters.con": text, "rates.csv": "age,asfr\n30,-1\n" });
  const control = () => readFileSync(join(job, "parameters.con"), "utf8");
  expect(await refusalOf(run({ job }))).toContain("rates.csv:2");
  expect(control()).toBe(text);

  writeFileSync(join(job, "rates.csv"), "age,asfr\n30,0.1\n");
  const { parameters, control_files } = recordOf(await run({ job }));
  expect(parameters.random_seed).toBeGreaterThan(0);
  expect(control()).toBe(text.replace("seed 0", `seed ${parameters.random_seed}`));
  expect(control_files.map(({ sha256 }) => sha256)).toContain(createHash("sha256").update(control()).digest("hex"));
});
