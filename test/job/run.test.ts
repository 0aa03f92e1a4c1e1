import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { ALTERNATIVES, projectJob, runJob } from "../../dist/src/index.js";
import { readCsv, runDemography, sumOf } from "../support/run.js";
import { scratch } from "../support/scratch.js";
import { describeWithShared, sharedFile } from "../support/shared.js";

const SMALL = { base_year: 2020, sim_end: 2024, sample_size: 0.002 };
const record = (folder) => JSON.parse(readFileSync(join(folder, "run.json"), "utf8"));
const inYear = (rows, year) => rows.find((row) => row.year === year);
const offBy = (value, expected) => Math.abs(value / expected - 1);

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
    expect(readFileSync(join(folder, "sim.control"), "utf8")).toMatch(/^\s*2023\s+mortality\.deaths\s+[\d.]+\s+\d+$/m);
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

  it("gives Statistics Norway's totals by default", async () => {
    const vital = readCsv((await runJob({ out: scratch() })).folder, "tables", "vital_statistics.csv");
    expect([vital[0].year, vital.at(-1).year]).toEqual([1960, 2100]);
    expect(offBy(inYear(vital, 2023).population, 5_550_203)).toBeLessThan(0.01);
    expect(offBy(inYear(vital, 2049).population, 6_114_899)).toBeLessThan(0.02);
  });

  it("does the work of the vital benchmark", async () => {
    const { personYears, tables } = await runJob({ job: "vital", set: { sample_size: 0.2 }, out: scratch() });
    // The figures of the NumPy baseline for a million persons.
    expect(offBy(personYears, 47_070_000)).toBeLessThan(0.002);
    expect(offBy(tables.vital_statistics.rows.at(-1)[1] * 0.2, 851_000)).toBeLessThan(0.006);
  });
});

describe("a projection", () => {
  it("orders the 15 alternatives as their letters say", async () => {
    const last = {};
    for (const code of Object.keys(ALTERNATIVES)) {
      const set = { base_year: 2023, sim_end: 2060, projection_alternative: code };
      last[code] = (await runDemography(set, { command: projectJob })).table("vital_statistics").at(-1);
    }
    expect(new Set(Object.values(last).map(({ population }) => population)).size).toBe(15);
    for (const rising of ["LLML LMMM MMMM HMMM HHMH", "MKMM MLMM MMMM MHMM", "MMM0 MMML MMMM MMMH"]) {
      const totals = rising.split(" ").map((code) => last[code].population);
      expect(totals, rising).toEqual(totals.toSorted((a, b) => a - b));
    }
    expect(last.MM00).toMatchObject({ immigrations: 0, emigrations: 0 });
    expect(last.MMM0.immigrations).toBeCloseTo(last.MMM0.emigrations, 2);
    expect(last.MMM0.immigrations).toBeGreaterThan(0);
  });
});

describeWithShared("a run on published tables", () => {
  const data = (files) =>
    Object.fromEntries(Object.entries(files).map(([name, file]) => [name, sharedFile("data", `${file}.csv`)]));

  it("gives the deaths and births observed in 2019", async () => {
    const tables = data({
      population_counts: "hmd_population",
      death_rates: "hmd_mortality",
      fertility_rates: "hfd_fertility",
    });
    const { table, illustrative } = await runDemography({
      base_year: 2018,
      sim_end: 2019,
      sample_size: 1,
      projection_alternative: "MM00",
      ...tables,
    });
    expect(offBy(inYear(table("vital_statistics"), 2019).deaths, 40_684)).toBeLessThan(0.01);
    expect(offBy(inYear(table("vital_statistics"), 2019).births, 54_495)).toBeLessThan(0.015);
    expect(illustrative).toBe(false);
  });

  it("gives the UN's totals from the UN's five-year inputs", async () => {
    const tables = data({
      population_counts: "wpp2024_5y_population",
      death_rates: "wpp2024_5y_death_rates",
      fertility_rates: "wpp2024_5y_fertility",
      net_migration: "wpp2024_5y_net_migration",
    });
    const vital = (await runDemography({ base_year: 2024, sim_end: 2099, ...tables })).table("vital_statistics");
    const published = readCsv(tables.population_counts);
    for (const year of [2050, 2100]) {
      const total = sumOf(
        published.filter((row) => row.year === year),
        "population",
      );
      expect(offBy(inYear(vital, year - 1).population, total)).toBeLessThan(0.01);
    }
  });
});
