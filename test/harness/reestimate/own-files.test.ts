import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { reestimate } from "../../../dist/harness/reestimate/reestimate.js";
import { PACKAGE_FOLDER } from "../../../dist/src/index.js";
import { scratch } from "../../support/scratch.js";

it("reads the bundled file wherever a job's behaviour_parameters has none of its own", async () => {
  const path = "couples/wedding.csv";
  const own = scratch({ [path]: readFileSync(join(PACKAGE_FOLDER, "fixtures/norway/behaviour", path)) });
  const { sections } = await reestimate(undefined, [
    "sim_end=1961",
    "sample_size=0.0002",
    `behaviour_parameters=${own}`,
  ]);
  const unread = sections.filter(({ findings }) => findings.some(({ note }) => note?.includes("cannot read")));
  expect(unread.map(({ name }) => name)).toEqual([]);
  expect(sections.find(({ name }) => name === "labour.work").source).toBe("labour/work.csv");
});
