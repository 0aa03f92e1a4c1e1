import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { MODELS } from "../../../dist/harness/reestimate/models/index.js";
import { Watcher } from "../../../dist/harness/reestimate/watcher.js";
import { loadJob, PACKAGE_FOLDER, runJob } from "../../../dist/src/index.js";
import { scratch } from "../../support/scratch.js";
import { describeWithShared, sharedFile } from "../../support/shared.js";
import { findingsOf } from "./support.js";

const TOTALS = "each year's total is within one of its expectation";
const OWN_TABLES = join(PACKAGE_FOLDER, "fixtures", "examples", "own-tables");

/** Runs a job once. Each of `beliefs` is a change to the parameters that only its own watcher is told of. */
async function watch(job, set, beliefs = {}) {
  const watchers = Object.entries({ right: {}, ...beliefs }).map(([name, { only = "", ...belief }]) => {
    const models = MODELS.filter((model) => model.name.startsWith(only));
    return [name, new Watcher(models, loadJob(job, { ...set, ...belief }))];
  });
  await runJob({ job, set, out: scratch(), audit: { observers: watchers.map(([, watcher]) => watcher) } });
  const sectionsOf = (verdicts) => ({
    ...findingsOf(verdicts),
    sources: verdicts.sections.map(({ source }) => source),
  });
  return Object.fromEntries(watchers.map(([name, watcher]) => [name, sectionsOf(watcher.verdicts())]));
}

function edited(folder, name, from, to) {
  const copy = scratch();
  cpSync(folder, copy, { recursive: true });
  const text = readFileSync(join(copy, name), "utf8");
  expect(text.replace(from, to)).not.toBe(text);
  writeFileSync(join(copy, name), text.replace(from, to));
  return copy;
}

const norwayWith = (only, ...edit) => ({
  only,
  demographic_parameters: edited(join(PACKAGE_FOLDER, "fixtures", "norway"), ...edit),
});

describe("the bundled demography", () => {
  it("passes as it is, and fails in the right model for a slip in each kind of file", async () => {
    const swapped = ["age,male,female", "age,female,male"];
    const { right, ...wrong } = await watch(
      "demography",
      { sim_end: 1964, sample_size: 0.01 },
      {
        "population.start": norwayWith("population", "start-population.csv", "\n10,", "\n11,"),
        "fertility.births": norwayWith("fertility.births", "fertility.csv", "1963,2.9", "1963,3.0"),
        "fertility.boy": norwayWith("fertility.boy", "settings.csv", "0.51369", "0.48631"),
        "fertility.immigrant_father": norwayWith("fertility.immigrant", "settings.csv", "_1,0.45", "_1,0.9"),
        "mortality.deaths": norwayWith("mortality", "mortality-schedules.csv", ...swapped),
        "migration.emigration": norwayWith("migration.emigration", "emigration-factors.csv", "\n1962,1.", "\n1962,2."),
        "migration.immigration": norwayWith("migration.immigration", "arrival-ages.csv", ...swapped),
      },
    );
    expect(right.failed()).toEqual([]);
    for (const name of [...Object.keys(wrong), "mortality.deaths_abroad", "migration.return"])
      expect(right.passed(name), name).not.toEqual([]);
    for (const [name, { failed }] of Object.entries(wrong)) expect(failed(name), name).not.toEqual([]);
  });

  it.each([
    { projection_alternative: "HLMK", exogenous_mortality: 2024, adjustment_mortality: 0.3, exogenous_fertility: 0 },
    { projection_alternative: "LKM0", exogenous_emigration: 2024, adjustment_emigration: -0.5, stratified_binomial: 2 },
  ])("meets every exact rule from a later base year, with %j", async (set) => {
    const { right, ratio } = await watch(
      "demography",
      { base_year: 2022, sim_end: 2026, sample_size: 0.01, emigrant_mortality_ratio: 30, ...set },
      { ratio: { only: "mortality.deaths_abroad", emigrant_mortality_ratio: 10 } },
    );
    expect(right.failed()).toEqual([]);
    expect(right.passed().filter((term) => term === TOTALS)).toHaveLength(6);
    expect(ratio.failed("mortality.deaths_abroad")).toContain(TOTALS);
  });

  it("does not hold a draw to exact totals when an override makes it independent", async () => {
    const { right } = await watch("demography", {
      sim_end: 1962,
      override_mortality: 0,
      "override_mortality.deaths_abroad": 1,
    });
    expect(right.failed()).toEqual([]);
    expect([right.of(TOTALS, "mortality.deaths"), right.of(TOTALS, "mortality.deaths_abroad")?.verdict]).toEqual([
      undefined,
      "pass",
    ]);
  });
});

describe("a user's tables", () => {
  const times = (factor) => (_, labels, figure) => `${labels}${figure * factor}`;
  const ownWith = (only, setting, name, ...edit) => ({
    only,
    [setting]: join(edited(OWN_TABLES, name, ...edit), name),
  });
  const FIGURES = /^(\d.*,)([-\d.]+)$/gm;

  it("passes in five-year groups and periods, and fails where a table is 20 % off", async () => {
    const { right, ...wrong } = await watch(
      OWN_TABLES,
      { sample_size: 15, sim_end: 2029 },
      {
        "population.start": ownWith("population", "population_counts", "population.csv", FIGURES, times(1.2)),
        "mortality.deaths": ownWith("mortality", "death_rates", "mortality.csv", FIGURES, times(1.2)),
        "fertility.births": ownWith("fertility.births", "fertility_rates", "fertility.csv", FIGURES, times(1.2)),
        "migration.emigration": ownWith("migration", "net_migration", "migration.csv", FIGURES, times(1.2)),
      },
    );
    expect(right.failed()).toEqual([]);
    expect(right.of("everyone", "mortality.deaths").verdict).toBe("pass");
    expect(right.of("sex=female & age=25-29", "fertility.births").verdict).toBe("pass");
    for (const [name, { failed }] of Object.entries(wrong)) expect(failed(name), name).not.toEqual([]);
  });

  it("is inconclusive about what rests on a table that only the model can read, and says why", async () => {
    const job = edited(OWN_TABLES, "mortality.csv", /,(\d+)-(\d+),/g, ",$1 to $2 years,");
    const { right } = await watch(job, { sim_end: 2026 });
    expect(right.failed()).toEqual([]);
    expect(right.all.filter(({ section }) => section === "mortality.deaths")).toMatchObject([
      {
        verdict: "inconclusive",
        note: expect.stringMatching(/cannot read .*mortality\.csv:2: age_group is "0 to 4 years"/),
      },
    ]);
    expect(right.passed("population.start")).toContain("everyone");
  });
});

describeWithShared("published tables", () => {
  const data = (name) => sharedFile("data", `${name}.csv`);

  it("passes on single ages from the Human Mortality and Fertility Databases, and sees the wrong base year", async () => {
    const set = {
      base_year: 2015,
      sim_end: 2018,
      projection_alternative: "MM00",
      population_counts: data("hmd_population"),
      death_rates: data("hmd_mortality"),
      fertility_rates: data("hfd_fertility"),
    };
    const { right, year } = await watch("demography", set, { year: { only: "population", base_year: 2014 } });
    expect(right.failed()).toEqual([]);
    expect(right.of(TOTALS, "fertility.births").verdict).toBe("pass");
    expect(right.of("everyone", "mortality.deaths").verdict).toBe("pass");
    expect(year.failed("population.start")).toContain("each cell has its count, rounded up or down");
  });

  it("takes a publisher's file through the model's parser, says so, and still sees other rates", async () => {
    const raw = sharedFile("data", "raw-formats", "hfd-NORasfrRR.txt");
    const set = { base_year: 2015, sim_end: 2017, projection_alternative: "MM00", fertility_rates: raw };
    const tenth = { only: "fertility.births", fertility_rates: `${raw}#per=10` };
    const { right, wrong } = await watch("demography", set, { wrong: tenth });
    expect(right.failed()).toEqual([]);
    expect(right.of(TOTALS, "fertility.births").verdict).toBe("pass");
    expect(right.sources).toContain("hfd-NORasfrRR.txt as mosart reads it");
    expect(wrong.failed("fertility.births")).toContain(TOTALS);
  });

  it("passes on the UN's five-year tables", async () => {
    const { right } = await watch("demography", {
      base_year: 2024,
      sim_end: 2031,
      sample_size: 0.015,
      population_counts: data("wpp2024_5y_population"),
      death_rates: data("wpp2024_5y_death_rates"),
      fertility_rates: data("wpp2024_5y_fertility"),
      net_migration: data("wpp2024_5y_net_migration"),
    });
    expect(right.failed()).toEqual([]);
    for (const name of ["fertility.births", "fertility.boy", "mortality.deaths", "migration.immigration"]) {
      expect(right.of("everyone", name).verdict, name).toBe("pass");
    }
  });
});
