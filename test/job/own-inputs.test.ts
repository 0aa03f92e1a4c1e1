import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { projectJob, runJob } from "../../dist/src/index.js";
import { refusalOf, run, SMALL } from "./long-runs/support.js";
import { contents } from "./support.js";

describe("a run whose input is among the results that it would replace", () => {
  it.each([runJob, projectJob])("is refused, and moves nothing", async (execute) => {
    const out = await run({ set: { sim_end: 2021 } });
    const before = contents(out);
    const population_counts = join(out, "tables/population.csv");
    const message = await refusalOf(execute({ job: "demography", set: { ...SMALL, population_counts }, out }));
    expect(message).toContain(`${population_counts}: this input lies among the results`);
    expect(contents(out)).toEqual(before);
  });

  it("is refused where the job is their copy of the control files", async () => {
    const out = await run({ set: { sim_end: 2020 } });
    const before = contents(out);
    expect(await refusalOf(run({ job: join(out, "control"), out }))).toContain("this input lies among the results");
    expect(contents(out)).toEqual(before);
  });
});
