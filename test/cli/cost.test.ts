import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { runJob } from "../../dist/src/index.js";
import { reformCosts } from "../../src/job/pensions/cost.js";
import { refusal } from "../job/support.js";
import { runMosart } from "../support/command.js";
import { scratch } from "../support/scratch.js";

const MILLION = 1_000_000;

/** Invented results. A row of pensions is year, system, scheme, residence and millions, and one of taxes likewise. */
function results({ pensions, taxes = [], ...record }) {
  const csv = (header, rows) =>
    `${header}\n${rows.map((row) => `${row.with(-1, row.at(-1) * MILLION).join(",")}\n`).join("")}`;
  return scratch({
    "run.json": JSON.stringify({ format: "mosart-ts/run", status: "complete", ...record }),
    ...(pensions && {
      "tables/pensions.csv": csv("year,pension_system,scheme,residence,expenditure", pensions),
      "tables/taxes.csv": csv("year,pension_system,tax,revenue", taxes),
    }),
  });
}

const inYear = (year, system, oldAge, abroad, disability) => [
  [year, system, "old_age", "resident", oldAge],
  [year, system, "old_age", "abroad", abroad],
  [year, system, "disability", "resident", disability],
  [year, system, "child", "resident", 7],
];
const taxesIn = (year, system, ordinary, credit) => [
  [year, system, "ordinary", ordinary],
  [year, system, "pension_credit", credit],
];
const LAW = {
  pensions: [2020, 2030, 2031].flatMap((year) => inYear(year, 1, 9000, 100, 500)),
  taxes: [2020, 2030, 2031].flatMap((year) => taxesIn(year, 1, 4000, -300)),
};
const reformAs = (system) => ({
  pensions: [
    ...inYear(2020, system, 9000, 100, 500),
    ...inYear(2030, system, 10_200, 130, 450),
    ...inYear(2031, system, 11_000, 100, 500),
  ],
  taxes: [
    ...taxesIn(2020, system, 4000, -300),
    ...taxesIn(2030, system, 4250, -280),
    ...taxesIn(2031, system, 4000, -300),
  ],
});
const BOTH = { pensions: [...LAW.pensions, ...reformAs(2).pensions], taxes: [...LAW.taxes, ...reformAs(2).taxes] };

describe("mosart cost", () => {
  it("prints the schemes that differ, at home and abroad together, from the first tenth year that does", async () => {
    const { status, stdout } = await runMosart(["cost", results({ ...BOTH, provenance: [{ basis: "assumed" }] })]);
    expect(status).toBe(0);
    expect(stdout).toContain(`
System 2 less system 1    2030    2031
  old_age               +1,230  +2,000
  disability               -50       0
  All schemes           +1,180  +2,000
  Taxes                   +270       0
  Net of taxes            +910  +2,000
`);
    expect(stdout).toContain("illustrative, not official");
  });

  it("prints every year as CSV in kroner, or the chosen ones", async () => {
    const { stdout } = await runMosart(["cost", results(BOTH), "--csv", "--years", "2030"]);
    expect(stdout).toBe(`pension_system,year,item,baseline,reform,difference
2,2030,old_age,9100000000,10330000000,1230000000
2,2030,disability,500000000,450000000,-50000000
2,2030,child,7000000,7000000,0
2,2030,all_schemes,9607000000,10787000000,1180000000
2,2030,taxes,3700000000,3970000000,270000000
2,2030,net_of_taxes,5907000000,6817000000,910000000
`);
    expect(new Set(reformCosts(results(BOTH)).rows.map(({ year }) => year))).toEqual(new Set([2020, 2030, 2031]));
  });

  it("sets a run against system 1 of another, and warns where their noise differs", () => {
    const against = results({ ...LAW, parameters: { random_seed: 1, sample_size: 0.01 } });
    const reform = results({ ...reformAs(1), parameters: { random_seed: 2, sample_size: 0.01 } });
    const { rows, warnings } = reformCosts(reform, { against, years: [2030] });
    expect(rows.at(-1)).toMatchObject({ system: 1, item: "net_of_taxes", difference: 910 * MILLION });
    expect(warnings).toEqual([expect.stringMatching(/differ in random_seed, so/)]);
  });

  it("says so where a system changes nothing", async () => {
    const { stdout } = await runMosart(["cost", results(LAW), "--against", results(LAW)]);
    expect(stdout).toContain("System 1 less the baseline: no difference");
    expect(stdout).not.toContain("illustrative");
  });

  it.each([
    ["a job that has not run", () => [scratch({ "a.con": "" })], /holds no results.*mosart run/],
    ["a failed run", () => [results({ ...BOTH, status: "failed" })], /is failed/],
    ["a run stopped by a signal", () => [results({ status: "stopped" })], /stopped before it wrote.*--resume/],
    ["a trial", () => [results({ parameters: { limited_simulation: 1 } })], /limited_simulation 1/],
    ["a run with no pensions", () => [results({})], /no table of pensions/],
    [
      "a scheme that only one side has",
      () => [results({ ...BOTH, pensions: BOTH.pensions.slice(0, -1) })],
      /no row for "child" of system 2 in 2031/,
    ],
    ["an empty table", () => [results({ ...BOTH, taxes: [] })], /no row for "taxes"/],
    ["one system", () => [results(LAW)], /only one pension system.*--against/],
    ["a year outside the run", () => [results(BOTH), { years: [2040] }], /2040 is not among the years.*2020-2031/],
    [
      "runs with no year in common",
      () => [results(LAW), { against: results({ pensions: inYear(1990, 1, 1, 1, 1) }) }],
      /no year in common/,
    ],
  ])("refuses %s", (_, given, message) => {
    expect(refusal(() => reformCosts(...given()))).toMatch(message);
  });

  it("refuses years that are not a list of years", async () => {
    const run = await runMosart(["cost", results(BOTH), "--years", "soon"]);
    expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining("such as 2030,2050") });
  });

  it("finds a job's results, where a tax on income costs nothing in pensions and a line left unused is warned of", async () => {
    const job = scratch({
      "job.con": "base_year 2024\nsim_end 2025\nsample_size 0.0002\nno_of_pension_systems 2\n",
      "change_parameters.con": "2 tax.ordinary_rate 0.3 from 2025\n3 accrual.rate 0.2\n",
    });
    await runJob({ job });
    const difference = (year, item) =>
      reformCosts(job).rows.find((row) => row.year === year && row.item === item).difference;
    expect([difference(2024, "taxes"), difference(2025, "all_schemes")]).toEqual([0, 0]);
    expect(difference(2025, "taxes")).toBeGreaterThan(0);
    expect(readFileSync(join(job, "results/sim.errors"), "utf8")).toMatch(/pension system 3.*Raise it to 3/);
  });
});
