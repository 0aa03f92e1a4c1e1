import { join } from "node:path";
import { expect, it } from "vitest";
import { loadJob, PACKAGE_FOLDER } from "../../../dist/src/index.js";
import { PARTIAL_THEMES } from "../../../src/job/parameters/register.js";
import { readCsv } from "../../support/run.js";
import { scratch } from "../../support/scratch.js";
import { FAMILY, filesIn, run, runOn, withColumn } from "./support.js";

const EXAMPLE = loadJob(join(PACKAGE_FOLDER, "fixtures", "examples", "register")).parameters.population;

/** The lines of each CSV table, through a year. */
function tablesThrough(folder, last) {
  // A cohort or life-cycle table adds up the years, so it cannot be cut at one.
  const tables = Object.entries(filesIn(folder, "tables")).filter(([name]) => /^(?!r[cl]_).*\.csv$/.test(name));
  const through = (lines) => lines.filter((line) => !(line.split(",")[lines[0].split(",").indexOf("year")] > last));
  return Object.fromEntries(tables.map(([name, text]) => [name, through(text.split("\n"))]));
}

it.each([
  ["csv", { base_year: 1965, sim_end: 1972 }, 1971],
  ["parquet", { base_year: 2008, sim_end: 2015 }, 2014],
  ["csv", { base_year: 2020, sim_end: 2030, life_courses: 0 }, 2029],
])(
  "a population written as %s gives the same tables for its years: %o",
  async (format, years, last) => {
    const common = { ...years, extra_tables: 1 };
    const first = await run({ ...common, sample_size: 0.0003, write_register: last, register_format: format });
    const second = await run({ ...common, population: join(first.folder, "register"), random_seed: 99 });
    expect(second.warnings).toEqual([]);
    expect(tablesThrough(second.folder, last)).toEqual(tablesThrough(first.folder, last));
    expect(second.steps.get("mortality.deaths")).toEqual([last + 1]);
  },
  60_000,
);

it("a register that is read and written again holds the same rows", async () => {
  const { folder } = await run({ population: EXAMPLE, sim_end: 2022, write_register: -1 });
  const sorted = (files) => Object.values(files).map((text) => text.split("\n").sort());
  const [given, written] = [filesIn(EXAMPLE), filesIn(folder, "register")];
  // Which of the two stands first in a partnership can change, so those are counted.
  const count = (files) => files["partnerships.csv"].split("\n").length;
  expect(count(written)).toBe(count(given));
  expect(sorted({ ...written, "partnerships.csv": "" })).toEqual(sorted({ ...given, "partnerships.csv": "" }));
});

it("keeps the register's own ids as text, and gives simulated persons others", async () => {
  const renamed = Object.entries(FAMILY).map(([name, text]) => [
    name,
    text.replace(/\bola\b/g, "s9").replace(/\beva\b/g, "=1+1"),
  ]);
  const files = {
    ...Object.fromEntries(renamed),
    "manifest.con": FAMILY["manifest.con"].replace("size 1", "size 0.0001"),
  };
  const { folder } = await runOn(files, {
    sim_end: 2022,
    write_register: -1,
    life_courses: 0,
    projection_alternative: "MMMM",
  });
  const ids = readCsv(folder, "register", "persons.csv").map(({ id }) => id);
  expect(ids).toEqual(expect.arrayContaining(["s9", "'=1+1", "jon", "ss9"]));
  expect(new Set(ids).size).toBe(ids.length);
});

it("the example has data for every theme, and each has a partial_start_year", async () => {
  const { steps } = await run({ population: EXAMPLE, sim_end: 2017 });
  const themes = filesIn(EXAMPLE)["manifest.con"].match(/(?<=^last_year_)\w+/gm);
  expect(themes).toEqual(PARTIAL_THEMES);
  expect([...steps.keys()]).toEqual(expect.arrayContaining(themes.slice(1).map((theme) => `register.${theme}`)));
});

const smoking = (observed) => `export default (mosart) => {
  const smokesDaily = mosart.defineAttribute({ name: "smokesDaily", type: "uint8", categories: ["no", "yes"], description: "Smokes" });
  return { after: "couples", attributes: [smokesDaily], observed: [${observed}] };
};`;

it("an extension's observed attribute is a column, and must be its own", async () => {
  const moduleWith = (observed) => join(scratch({ "smoking.mjs": smoking(observed) }), "smoking.mjs");
  const histories = withColumn("smokes_daily", (id, year) => id === "jon" && year < 2020);
  const files = { ...histories, "manifest.con": `${FAMILY["manifest.con"]}\nlast_year_smoking 2021` };
  const { person } = await runOn(files, { extensions: moduleWith("smokesDaily") });
  expect([2019, 2020].map((year) => person("jon", year).smokesDaily)).toEqual(["yes", "no"]);
  await expect(runOn(files, { extensions: moduleWith("mosart.attributes.sector") })).rejects.toThrow(
    '"sector" is in observed',
  );
});
