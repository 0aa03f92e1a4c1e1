import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { runJob } from "../../../dist/src/index.js";
import { scratch } from "../../support/scratch.js";
import { changed, FAMILY, manifest, withColumn } from "./support.js";

/** The message, without the folder. It must be an input error, and unless `late`, nothing may have been written. */
async function refusal(files, set = {}, late = false) {
  const [population, out] = [scratch(files), scratch()];
  const error = await runJob({ set: { population, sim_end: 2021, ...set }, out }).catch((thrown) => thrown);
  expect(error.name).toBe("InputError");
  if (!late) expect(readdirSync(out)).toEqual([]);
  return error.message.replaceAll(`${population}/`, "");
}

it.each([
  ["persons.csv", "ola,male", "jon,male", 'persons.csv:9: id is "jon", which row 3 has too'],
  ["persons.csv", "jon,male", "jon,3", 'persons.csv:3: sex is "3"'],
  ["persons.csv", "1988", "88", 'persons.csv:3: birth_year is "88", which is not a year'],
  ["persons.csv", "1950,2019", "1950,1949", 'persons.csv:5: death_year is "1949"'],
  ["persons.csv", "eva,jon", "eva,jan", 'persons.csv:4: father is "jan", but no person has that id'],
  ["persons.csv", "eva,jon", "jon,jon", 'persons.csv:4: mother is "jon", who is not female'],
  ["persons.csv", "aud,per", "aud,jon", 'persons.csv:2: father is "jon", who was born in 1988'],
  ["persons.csv", "eva,jon", "aud,jon", 'persons.csv:4: mother is "aud", who died in 2001'],
  ["persons.csv", "1988,,rest_of_population", "1988,,immigrant_1", "persons.csv:3: first_immigration_year is empty"],
  ["persons.csv", "birth_year", "birthyear", 'persons.csv: there is no column "birth_year"'],
  ["histories.csv", "liv,2020", "liv,2019", 'histories.csv:10: year is "2019", but the person was born in 2020'],
  ["histories.csv", "ola,2021", "per,2021", 'histories.csv:18: year is "2021", but the person died in 2019'],
  ["histories.csv", "ola,2021", "ole,2021", 'histories.csv:18: id is "ole", but no person has that id'],
  ["histories.csv", "ola,2019,abroad", "ola,2019,dead", 'histories.csv:17: status is "dead", on 31 December 2019'],
  ["histories.csv", "ola,2021", "eva,2021", 'histories.csv:18: the person "eva" already has row 5 for 2021'],
  ["histories.csv", "ali,2020,resident,unmarried\n", "", 'histories.csv:13: the person "ali" is resident in 2019, but'],
  ["histories.csv", "widowed", "widow", 'Did you mean "widowed"?'],
  ["histories.csv", "widowed", "", "histories.csv:12: marital_status is empty, but a resident needs a value"],
  ["histories.csv", "marital_status", "civil", "To simulate couples, remove last_year_couples"],
  [
    "partnerships.csv",
    "per,aud,1980,1980",
    "ola,eva,2019,",
    'partnerships.csv:3: in 2019 the person "eva" is still in',
  ],
  [
    "partnerships.csv",
    "1980,1980",
    "2005,",
    'partnerships.csv:3: start_year is "2005", but one of the two died in 2001',
  ],
  ["partnerships.csv", "2019,", "2019,2017", 'partnerships.csv:2: marriage_year is "2019", but the partnership lasted'],
  ["partnerships.csv", "eva,jon", "eva,eva", 'partnerships.csv:2: partner_id is "eva", which is the person\'s own id'],
  ["manifest.con", "version 1", "version 2", "manifest.con:1: the register has format_version 2"],
  ["manifest.con", "couples 2021", "couples 2022", "manifest.con:5: last_year_couples is 2022, and cannot be after"],
  ["manifest.con", "couples", "couple", 'manifest.con:5: no theme is named "couple". Did you mean "couples"?'],
  ["manifest.con", "first_year 2018", "first_year 2010", "manifest.con:2: first_year is 2010, but"],
])("refuses %s with %s as %s", async (file, from, to, message) => {
  expect(await refusal(changed(file, from, to))).toContain(message);
});

it("tells of several faults at once, up to a limit", async () => {
  const strangers = (count) => changed("histories.csv", "ola,2018", `${"x,2018,1,1\n".repeat(count)}ola,2018`);
  expect((await refusal(strangers(3))).match(/^histories.csv:\d+/gm)).toEqual(
    [16, 17, 18].map((line) => `histories.csv:${line}`),
  );
  const lines = (await refusal(strangers(50))).split("\n");
  expect([lines.length, lines.at(-1)]).toEqual([21, "Reading stopped after 20 faults."]);
});

it("refuses amounts that are negative, or whose kroner are not named", async () => {
  const files = { ...withColumn("labour_income", () => -1), "manifest.con": manifest("last_year_labour 2021") };
  expect(await refusal(files)).toContain("amounts is missing");
  expect(await refusal(changed("manifest.con", "labour 2021", "labour 2021\namounts nominal", files))).toContain(
    'histories.csv:2: labour_income is "-1", but must be 0 or more',
  );
});

it("refuses a table that is missing, there twice, or not Parquet", async () => {
  const { "persons.csv": text, ...rest } = FAMILY;
  expect(await refusal(rest)).toContain("the register needs persons.csv or persons.parquet");
  expect(await refusal({ ...FAMILY, "persons.parquet": text })).toContain("has both persons.csv and persons.parquet");
  expect(await refusal({ ...rest, "persons.parquet": text })).toContain(
    "persons.parquet: this cannot be read as Parquet",
  );
});

it("takes a broken yearly check as the register's fault, and names its ids", async () => {
  const message = await refusal(changed("histories.csv", "eva,2020,resident,married", "eva,2020,1,1"), {}, true);
  expect(message).toMatch(
    /check.unions, year 2020.*person "eva" .*partner "jon".* has never married, but has a spouse/,
  );
});

it.each([
  [{ sim_end: 2017 }, "sim_end 2017 is before 2018, in which the register starts"],
  [{ partial_start_year_demography: 2018 }, "partial_start_year_demography must be after 2018"],
  [{ write_register: 2010 }, "write_register is 2010, but the run goes from 2018 to 2021"],
  [{ select_cohorts: 1 }, "selected_cohorts lists none"],
  [{ selected_cohorts: "1990-1980" }, "selected_cohorts has a span that runs backwards"],
  [{ select_cohorts: 1, selected_cohorts: 1990, write_register: -1 }, "a register must be a sample of all cohorts"],
  [{ population: "none", initial_population: "register" }, "initial_population is register, but none is named"],
])("refuses the parameters %o", async (set, message) => {
  expect(await refusal(FAMILY, set)).toContain(message);
});

it("refuses to read a register from the results that it is about to replace", async () => {
  const out = scratch();
  await runJob({ set: { population: scratch(FAMILY), sim_end: 2018, life_courses: 0, write_register: -1 }, out });
  await expect(runJob({ set: { population: join(out, "register") }, out })).rejects.toThrow(
    "lies in the results folder",
  );
});
