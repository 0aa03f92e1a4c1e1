import { appendFileSync, existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { repeatJob, runJob } from "../../../dist/src/index.js";
import { readCsv } from "../../support/run.js";
import { scratch } from "../../support/scratch.js";
import { contents } from "../support.js";
import { PARAMETERS, recordOf, saboteur, smallJob } from "./support.js";

const vitalOf = (...path) => readCsv(...path, "tables", "vital_statistics.csv");

it("simulates the history once, and gives replicates that a single run repeats, and their means", async () => {
  const job = smallJob();
  const set = { stratified_binomial: 0, random_seed_changed_value: 50 };
  const { folder, merged } = await repeatJob({ job, set, replicates: 3 });
  const names = ["0001", "0002", "0003"];
  for (const name of names) expect(recordOf(folder, "replicates", name).branched_from.year).toBe(2020);
  const single = await runJob({ job, set: { ...set, random_seed_changed_value: 52 }, out: scratch() });
  expect(contents(join(folder, "replicates/0003/tables"))).toEqual(contents(join(single.folder, "tables")));

  const means = vitalOf(merged.folder);
  expect(means.map((row) => row.population_se > 0).slice(0, 3)).toEqual([false, false, false]);
  const last = names.map((name) => vitalOf(folder, "replicates", name).at(-1).population);
  expect(new Set(last).size).toBeGreaterThan(1);
  expect(means.at(-1).population).toBeCloseTo((last[0] + last[1] + last[2]) / 3, 3);
});

it("merges the same bytes from shards that start together, in parallel, and from replicates added later", async () => {
  const [job, sharded, grown] = [smallJob(), scratch(), scratch()];
  const shards = await Promise.all(
    ["2/2", "1/2"].map((shard) => repeatJob({ job, out: sharded, replicates: 3, shard })),
  );
  expect(shards.map(({ simulated, merged }) => [simulated, merged])).toEqual([
    [[2], undefined],
    [[1, 3], undefined],
  ]);
  expect(existsSync(join(sharded, "history/backup"))).toBe(false);
  await repeatJob({ job, out: sharded, replicates: 3, merge: true });

  await repeatJob({ job, out: grown, replicates: 1 });
  expect(await repeatJob({ job, out: grown, replicates: 3, parallel: 2 })).toMatchObject({
    kept: [1],
    simulated: [2, 3],
  });
  rmSync(join(grown, "merged/backup"), { recursive: true });
  expect(contents(join(grown, "merged"))).toEqual(contents(join(sharded, "merged")));
});

it("outlives replicates that are killed, throw or are stopped, and a rerun does only those", async () => {
  const mischiefs = [
    'process.kill(process.pid, "SIGKILL")',
    "",
    'throw new Error("planted")',
    'process.kill(process.pid, "SIGTERM"); return new Promise((done) => setTimeout(done, 200))',
  ];
  const module = saboteur(join(scratch(), "tally"), mischiefs);
  const job = smallJob({ "saboteur.mjs": module, "input.con": "extensions saboteur.mjs" });
  const first = await repeatJob({ job, replicates: 4 });
  expect(first).toMatchObject({ simulated: [2], merged: undefined });
  expect(first.failed.map(({ replicate }) => replicate)).toEqual([1, 3, 4]);
  expect(first.failed[0].message).toContain("SIGKILL");
  expect(first.failed[1].message).toMatch(/saboteur, year 2022.*planted/);
  await expect(repeatJob({ job, replicates: 4, merge: true })).rejects.toThrow("missing or have failed: 1,3-4.");
  const partial = await repeatJob({ job, replicates: 4, merge: true, allowMissing: true });
  expect(partial.merged).toMatchObject({ replicates: 1, missing: [1, 3, 4] });

  const second = await repeatJob({ job, replicates: 4 });
  expect(second).toMatchObject({ kept: [2], simulated: [1, 3, 4], failed: [] });
  expect(recordOf(second.folder, "replicates/0004").resumed_after).toBe(2022);
  const unbroken = await repeatJob({ job, replicates: 4, out: scratch() });
  expect(second.merged.tables).toEqual(unbroken.merged.tables);
});

it("stops when it is told to, and starts no more replicates", async () => {
  const [job, stopper] = [smallJob(), new AbortController()];
  const onProgress = (message) => message.startsWith("Replicate 1") && stopper.abort();
  await expect(repeatJob({ job, replicates: 3, signal: stopper.signal, onProgress })).rejects.toThrow("Stopped.");
  expect(readdirSync(join(job, "repeat/replicates"))).toEqual(["0001"]);
});

const deathRates = (before, after) => {
  const rowsOf = (year, rate) =>
    ["male", "female"].flatMap((sex) => Array.from({ length: 120 }, (_, age) => `${year},${sex},${age},${rate}`));
  return [
    "year,sex,age,death_probability",
    ...[2019, 2020, 2021].flatMap((year) => rowsOf(year, year < 2021 ? before : after)),
  ].join("\n");
};

describe("assumptions that vary", () => {
  const paths = (...rates) => ({
    ...Object.fromEntries(rates.map(([before, after], at) => [`path-${at + 1}.csv`, deathRates(before, after)])),
    "own.csv": "replicate,death_rates\nall,path-{replicate}.csv\n",
    "input.con": `replicate_parameters own.csv\nno_of_repeated_simulations ${rates.length}`,
  });
  const deathRate = (rows, year) => rows[year - 2018].deaths / rows[year - 2019].population;

  it("reach their own replicate, give intervals of the replicates, and may not change afterwards", async () => {
    const job = smallJob(paths([0.01, 0.05], [0.01, 0.2]));
    const { folder, merged } = await repeatJob({ job });
    expect(deathRate(vitalOf(folder, "replicates/0001"), 2022)).toBeCloseTo(0.05, 2);
    expect(deathRate(vitalOf(folder, "replicates/0002"), 2022)).toBeCloseTo(0.2, 2);
    expect(merged.interval.covers).toBe("replicates");
    writeFileSync(join(job, "path-2.csv"), deathRates(0.01, 0.3));
    await expect(repeatJob({ job })).rejects.toThrow(/0002: the job has changed.*\n {2}the input death_rates/);
  });

  it("may bear on the shared years only if each replicate simulates those", async () => {
    const job = smallJob(paths([0.01, 0.05], [0.1, 0.05]));
    const { failed } = await repeatJob({ job });
    expect(failed).toMatchObject([
      { replicate: 2, message: expect.stringMatching(/demography of 2019.*--own-history/s) },
    ]);
    const { folder } = await repeatJob({ job, ownHistory: true, out: scratch() });
    expect(deathRate(vitalOf(folder, "replicates/0002"), 2020)).toBeCloseTo(0.1, 2);
  });
});

it("refuses a changed job, but not a new comment, and keeps a picked seed and mends a damaged table", async () => {
  const job = smallJob({ "deaths.csv": deathRates(0.01, 0.01), "input.con": "death_rates deaths.csv\nrandom_seed -1" });
  const options = { job, replicates: 2 };
  const { folder, merged } = await repeatJob(options);
  await expect(repeatJob({ ...options, set: { sample_size: 0.0003 } })).rejects.toThrow(
    "sample_size: 0.0002 there, 0.0003 here",
  );

  writeFileSync(join(job, "parameters.con"), `* A comment\n${PARAMETERS}no_of_threads 0`);
  appendFileSync(join(folder, "replicates/0002/tables/population.csv"), "2024,male,0,1\n");
  expect(await repeatJob(options)).toMatchObject({ kept: [1], simulated: [2], merged: { tables: merged.tables } });

  writeFileSync(join(job, "deaths.csv"), deathRates(0.01, 0.02));
  await expect(repeatJob(options)).rejects.toThrow("the input death_rates");
});

it("takes a mended job in a folder where nothing was finished", async () => {
  const job = smallJob({ "deaths.csv": "nonsense" });
  await expect(repeatJob({ job, set: { death_rates: join(job, "deaths.csv") } })).rejects.toThrow("deaths.csv");
  expect(await repeatJob({ job, historyOnly: true })).toMatchObject({ sharedThrough: 2020, simulated: [] });
});

it.each([
  [{ replicates: 0 }, "--replicates must be a whole number"],
  [{ parallel: Number.NaN }, "--parallel must be a whole number"],
  [{ shard: "1/2", merge: true }, "different parts of the work"],
  [{ merge: true }, "no replicates of this job to merge"],
  [{ set: { random_seed_change_year: 2025 } }, "would all be alike"],
  [{ vary: ["death_rates=absent-{replicate}.csv"] }, "absent-1.csv does not exist"],
])("refuses %j before it writes anything", async (options, message) => {
  const job = smallJob();
  await expect(repeatJob({ job, ...options })).rejects.toThrow(message);
  expect(readdirSync(job)).toEqual(["parameters.con"]);
});

it("leaves a folder alone that holds anything else", async () => {
  const out = scratch({ "thesis.tex": "" });
  await expect(repeatJob({ job: smallJob(), out })).rejects.toThrow("something other than replicates: thesis.tex");
  expect(readdirSync(out)).toEqual(["thesis.tex"]);
});

it("writes a model population of the first replicate only, merges the user's tables, and draws bands", async () => {
  const job = smallJob({
    "model_population_file.con": "model_population_file 2\nmin_age 80\n",
    "output.con": `format_min_no_of_observations 20\nformat_missing_code -1\nexcel_workbook 1
year_table t:1 full_title: Old  min_age: 85  front_row: age  variable_list: persons age:a`,
  });
  const { folder, merged, failed } = await repeatJob({ job, replicates: 3 });
  expect(failed).toEqual([]);
  expect(readCsv(folder, "replicates/0001/population/population.csv")[0].year).toBe(2018);
  expect(["history", "replicates/0002"].filter((name) => existsSync(join(folder, name, "population")))).toEqual([]);
  const rows = readCsv(merged.folder, "tables", "ry_old.csv");
  expect(rows.find(({ age }) => age === 85)).toMatchObject({ persons: -1, persons_se: -1, persons_n: -1 });
  expect(rows.find(({ age }) => age === "all")).toMatchObject({ year: 2018, persons_se: 0, persons_n: 3 });
  expect(contents(merged.folder)["report.html"]).toMatch(/means of 3 replicates.*A band is the table's interval/s);
  expect(existsSync(join(merged.folder, "tables.xlsx"))).toBe(true);
});
