import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { describe, expect, it } from "vitest";
import { estimateNorway } from "../../../dist/src/index.js";
import { BUNDLED_NORWAY } from "../../../dist/src/job/bundled.js";
import { bundled } from "../../estimate/support.js";
import { scratch } from "../../support/scratch.js";
import { describeWithShared, sharedFile } from "../../support/shared.js";
import { project, where } from "./support.js";

describeWithShared("fitting the Norway defaults", () => {
  it("gives the committed bytes, leaves a user's own assumed file alone, and meets the published totals", async () => {
    const own = `# My note\n${bundled("provenance.csv")}`;
    const out = scratch({ "provenance.csv": own });
    const { files, set } = estimateNorway({ data: sharedFile("data"), out });
    const written = files.map((file) => relative(out, file));
    const demographic = readdirSync(BUNDLED_NORWAY).filter(
      (name) => /\.(csv|txt)$/.test(name) && name !== "official-longevity.csv",
    );
    expect([...written, "provenance.csv"]).toEqual(expect.arrayContaining(demographic));
    for (const name of written) expect(readFileSync(join(out, name), "utf8"), name).toBe(bundled(name));
    expect(readFileSync(join(out, "provenance.csv"), "utf8")).toBe(own);

    const totals = (await project({ ...set, sim_end: 2049, extra_tables: 0 })).table("vital_statistics");
    expect(Math.abs(where(totals, { year: 2023 })[0].population / 5_550_203 - 1)).toBeLessThan(0.01);
    expect(Math.abs(where(totals, { year: 2049 })[0].population / 6_114_899 - 1)).toBeLessThan(0.02);
  });
});

describe("a fit that cannot be made", () => {
  it("names the missing data file, and writes nothing", () => {
    const [data, out] = [scratch(), scratch()];
    expect(() => estimateNorway({ data, out })).toThrow(/\.csv: there is no such file/);
    expect(readdirSync(out)).toEqual([]);
  });

  it("names the line of a bad figure in the user's own inputs", () => {
    const out = scratch({ "fit-inputs/immigrant-counts.csv": "year,immigrants\n2000,238462\n2030,1000000\n" });
    expect(() => estimateNorway({ data: scratch(), out })).toThrow(
      'immigrant-counts.csv:3: year is "2030", but must be from 1962',
    );
  });
});
