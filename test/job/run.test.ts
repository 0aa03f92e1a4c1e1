import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { runJob } from "../../dist/src/index.js";
import { readCsv, runDemography, sumOf } from "../support/run.js";
import { scratch } from "../support/scratch.js";

const SMALL = { base_year: 2020, sim_end: 2024, sample_size: 0.002 };
const record = (folder) => JSON.parse(readFileSync(join(folder, "run.json"), "utf8"));

describe("a run", () => {
  it("writes tables that agree with one another and balance from year to year", async () => {
    const { table } = await runDemography({ ...SMALL, extra_tables: 1 });
    const vital = table("vital_statistics");
    expect(vital.map(({ year }) => year)).toEqual([2020, 2021, 2022, 2023, 2024]);
    vital.forEach((row, index) => {
      const of = (name) => table(name).filter(({ year }) => year === row.year);
      expect(sumOf(of("population"), "persons")).toBe(row.population);
      expect(sumOf(of("population_by_background"), "persons")).toBe(row.population);
      const immigrants = of("population_by_background").filter(({ background }) => background.startsWith("immigrant"));
      expect(sumOf(of("immigrants_by_residence"), "persons")).toBe(sumOf(immigrants, "persons"));
      for (const flow of ["births", "deaths", "immigrations", "emigrations"])
        expect(sumOf(of("events_by_age"), flow)).toBe(row[flow]);
      if (index > 0)
        expect(row.population).toBe(
          vital[index - 1].population + row.births - row.deaths + row.immigrations - row.emigrations,
        );
    });
  });

  it("documents itself", async () => {
    const { folder, table } = await runDemography({ ...SMALL, "override_mortality.deaths": 0 });
    const run = record(folder);
    expect(run).toMatchObject({
      status: "complete",
      person_years: Math.round(sumOf(table("vital_statistics").slice(1), "population") * SMALL.sample_size),
      parameters: { ...SMALL, projection_alternative: "MMMM", death_rates: null, "override_mortality.deaths": 0 },
      versions: { node: process.versions.node },
    });
    expect(run.inputs.length).toBeGreaterThan(0);
    for (const { file, sha256 } of run.inputs)
      expect(createHash("sha256").update(readFileSync(file)).digest("hex")).toBe(sha256);
    expect(readFileSync(join(folder, "sim.control"), "utf8")).toMatch(
      /^\s*2023\s+mortality\.deaths(\s+[\d.]+){2}\s+\d+$/m,
    );
    expect(sumOf(readCsv(folder, "sim.adjust.mortality"), "drawn") / SMALL.sample_size).toBe(
      sumOf(table("vital_statistics"), "deaths"),
    );
    expect(readdirSync(join(folder, "tables"))).toContain("population.prn");
  });

  it("is not marked complete until it is, and says why it failed", async () => {
    const out = scratch();
    const statuses = [];
    const onYear = ({ year }) => {
      statuses.push(record(out).status);
      if (year === 2021) throw new Error("stopped on purpose");
    };
    await expect(runJob({ job: "demography", set: SMALL, out, onYear })).rejects.toThrow("stopped on purpose");
    expect(statuses).toEqual(["incomplete", "incomplete"]);
    expect(record(out)).toMatchObject({ status: "failed", error: expect.stringContaining("stopped on purpose") });
  });

  it("is valid with no persons", async () => {
    const { table, personYears } = await runDemography({ ...SMALL, sample_size: 1e-12, no_of_threads: 1 });
    expect([personYears, sumOf(table("population"), "persons")]).toEqual([0, 0]);
  });

  it.each([
    [
      { "override_mortality.death": 0 },
      '--set override_mortality.death=0: no draw with a choice of methods is named "mortality.death". Did you mean "mortality.deaths"?',
    ],
    [
      { sample_size: 1000 },
      /--set sample_size=1000: the run would hold \d+ persons in all.*Set sample_size to \d+ or less/,
    ],
  ])("refuses %o before it writes anything", async (set, message) => {
    const out = join(scratch(), "results");
    const failure = runJob({ job: "demography", set: { ...SMALL, ...set }, out });
    await expect(failure).rejects.toThrow(message);
    await expect(failure).rejects.toMatchObject({ name: "InputError" });
    expect(existsSync(out)).toBe(false);
  });
});
