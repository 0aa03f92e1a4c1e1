import { spawnSync } from "node:child_process";
import { appendFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lifeStory, listVariables, loadJob, runJob } from "../../../dist/src/index.js";
import { DEMOGRAPHY, runWith, WHOLE_MODEL } from "../../support/output.js";
import { scratch } from "../../support/scratch.js";

const mosart = (...words) => spawnSync(process.execPath, ["dist/bin/mosart.js", ...words], { encoding: "utf8" });
const episodesOf = ({ years }) =>
  years.flatMap(({ year, episodes }) => episodes.map((episode) => ({ year, ...episode })));

test("a life story has the probabilities of the input table, and ends with the death", async () => {
  const set = { sim_end: 2030, sample_size: 0.00004 };
  // Of the 200 persons, these are the oldest men.
  const stories = await Promise.all([99, 100].map((id) => lifeStory({ job: "vital", set, id })));
  for (const story of stories) {
    const deaths = episodesOf(story).filter(({ step }) => step === "mortality.deaths");
    for (const { year, chances } of deaths)
      expect(chances[0].probabilities[0]).toBeCloseTo(0.00003 * Math.exp(0.095 * (year - story.birthYear)), 12);
    expect(deaths.map(({ year }) => year)).toEqual(story.years.slice(1).map(({ year }) => year));
    expect(story.status).toBe("dead");
    expect(deaths.at(-1).changes).toContainEqual({ variable: "reg_status", from: "resident", to: "dead" });
  }
});

test("the story of a run's results is the life in its model population", async () => {
  const run = await runWith(
    {
      "parameters.con": WHOLE_MODEL,
      "model_population_file.con": "subset above=0:labour_income\nlabour_income\nsector\ndecimals -1",
    },
    { set: { random_seed: 77 } },
  );
  const rows = run.csv("population/population.csv");
  const { id } = rows.findLast((row) => rows.filter((other) => other.id === row.id).length === 3);
  const before = readdirSync(run.folder);
  const episodes = episodesOf(await lifeStory({ job: run.folder, id }));
  const incomes = episodes
    .filter(({ step }) => step === "earnings.income")
    .map(({ changes }) => changes.find(({ variable }) => variable === "labour_income").to);
  expect(incomes).toEqual(rows.filter((row) => row.id === id).map((row) => row.labour_income));
  const [sectors] = episodes.find(({ step }) => step.startsWith("sector.")).chances;
  expect(sectors.outcomes).toContain("state");
  expect(sectors.probabilities.reduce((sum, chance) => sum + chance)).toBeCloseTo(1, 9);
  expect(readdirSync(run.folder)).toEqual(before);

  const { stdout, status } = mosart("person", run.folder, String(id));
  expect(status).toBe(0);
  expect(stdout).toMatch(/\n2021, age \d+\n(.*\n)*? {2}mortality\.deaths +probability 0\.\d+\n/);
  expect(stdout).toContain(`labour_income: ${Math.round(incomes[0])} -> ${Math.round(incomes[1])}`);
});

test("the story of a run's results comes with a warning of each file that has changed since", async () => {
  const job = scratch({
    "parameters.con": `${DEMOGRAPHY}\ndeath_rates deaths.csv`,
    "deaths.csv": `age,death_probability\n${Array.from({ length: 121 }, (_, age) => `${age},0.01\n`).join("")}`,
  });
  const { folder } = await runJob({ job });
  const warnings = [];
  const tell = () => lifeStory({ job: folder, id: 1, onWarning: (message) => warnings.push(message) });
  await tell();
  expect(warnings).toEqual([]);
  appendFileSync(join(job, "deaths.csv"), "\n");
  writeFileSync(join(job, "change_parameters.con"), "1 accrual.rate 0.2");
  await tell();
  expect(warnings).toEqual([
    expect.stringContaining("deaths.csv has changed since the run"),
    expect.stringContaining("change_parameters.con has changed since the run"),
  ]);
});

test("an id that nobody has, and a job with no fixed seed, are refused", async () => {
  const job = scratch({ "parameters.con": DEMOGRAPHY });
  await expect(lifeStory({ job, id: 999999 })).rejects.toThrow("nobody has the id 999999 in 2020-2022.");
  await expect(lifeStory({ job, id: "1.5" })).rejects.toThrow('"1.5" is not the id of a person');
  await expect(lifeStory({ job, id: 1, set: { random_seed: -1 } })).rejects.toThrow("Give the results folder");
});

test("the variables of a job include those of its own module, and none is named like a parameter", async () => {
  const variables = await listVariables({ job: "fixtures/examples/nurses" });
  const named = (wanted) => variables.find(({ name }) => name === wanted);
  expect(variables.some(({ name }) => name.includes("nurs"))).toBe(true);
  expect(named("old_age")).toMatchObject({ kind: "number", takes: ["deflator", "pension_system"] });
  expect(named("union_year").takes).toEqual(["dating"]);
  // A line of a table that began with such a name would end the table.
  expect(variables.filter(({ name }) => name in loadJob().parameters)).toEqual([]);
  expect(mosart("variables", "demography").stdout).toMatch(/^sex +category +Sex\n +male female$/m);
});
