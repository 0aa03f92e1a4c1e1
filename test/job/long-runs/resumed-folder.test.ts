import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { scratch } from "../../support/scratch.js";
import { recordOf } from "../repeat/support.js";
import { run } from "./support.js";

describe("the folder of a resumed run", () => {
  it("keeps no workbook or extract of the first years, if the run no longer writes them", async () => {
    const optional = (folder) => readdirSync(folder, { recursive: true }).filter((name) => /xlsx|extract/.test(name));
    const out = await run({ set: { excel_workbook: 1, report_extract: 1 }, stopAfter: 2021 });
    expect(optional(out)).toHaveLength(3);
    await run({ set: { excel_workbook: 0, report_extract: 0 }, out, resume: true });
    expect(optional(out)).toEqual([]);
  });

  it("may hold a trial that only read the inputs", async () => {
    const out = await run({ set: { limited_simulation: 1 } });
    await run({ out, resume: true });
    expect(readFileSync(join(out, "tables/vital_statistics.csv"), "utf8")).toMatch(/^2026,/m);
    await expect(run({ out, resume: true })).rejects.toThrow("nothing to resume");
  });

  it("gives the last whole year, where the run was stopped within the next", async () => {
    const out = scratch();
    const controller = new AbortController();
    const audit = { observers: [{ afterStep: ({ year }) => year === 2022 && controller.abort() }] };
    await expect(run({ out, signal: controller.signal, graceSeconds: 0, audit })).rejects.toThrow("Stopped in 2022");
    await run({ out, resume: true });
    expect(recordOf(out).resumed_after).toBe(2021);
    expect(readFileSync(join(out, "execution.log"), "utf8")).toContain("resumed after 2021");
  });
});
