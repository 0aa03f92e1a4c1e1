import { describe, expect, it } from "vitest";
import { ALTERNATIVES, projectJob, runJob } from "../../dist/src/index.js";
import { readCsv, runDemography, sumOf } from "../support/run.js";
import { scratch } from "../support/scratch.js";
import { describeWithShared, sharedFile } from "../support/shared.js";

const inYear = (rows, year) => rows.find((row) => row.year === year);
const offBy = (value, expected) => Math.abs(value / expected - 1);

describe("a run", () => {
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
