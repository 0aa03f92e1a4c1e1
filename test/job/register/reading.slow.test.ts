import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { loadJob, projectJob } from "../../../dist/src/index.js";
import { modelInputsOf } from "../../../dist/src/job/model-inputs.js";
import { registerOf } from "../../../dist/src/job/register/in-run.js";
import { scratch } from "../../support/scratch.js";
import { changed, FAMILY, filesIn, manifest, runOn, withColumn } from "./support.js";

const withManifest = (files, ...lines) => ({ ...files, "manifest.con": manifest("last_year_couples 2021", ...lines) });

describe("a small register", () => {
  it("gives the births, deaths and moves of its rows", async () => {
    const { table, warnings } = await runOn(FAMILY);
    expect(table("vital_statistics").map(Object.values)).toEqual([
      [2018, 4, 0, 0, 0, 0],
      [2019, 3, 0, 1, 1, 1],
      [2020, 4, 1, 0, 0, 0],
      [2021, 5, 0, 0, 1, 0],
    ]);
    expect(table("emigrants").at(-1)).toMatchObject({ abroad: 0, returns: 1 });
    expect(warnings).toEqual([]);
  });

  it("links partners, spouses and parents, the dead among them, but not those who never come", async () => {
    const { person } = await runOn(FAMILY);
    expect(person("eva", 2018)).toMatchObject({ partner: "jon", spouse: 0, unionYear: 2015, mother: "aud" });
    expect(person("jon", 2021)).toMatchObject({ partner: "eva", spouse: "eva", children: 1, youngestChildYear: 2020 });
    expect(person("per", 2018)).toMatchObject({ partner: 0, spouse: "aud", maritalStatus: "widowed" });
    expect(person("aud", 2021)).toMatchObject({ status: "dead_earlier", deathYear: 2001 });
    expect(person("ali", 2021)).toMatchObject({ mother: 0, firstImmigrationYear: 2019, entryYear: 2019 });
    expect(person("mor", 2021)).toBeUndefined();
    expect(person("ola", 2020)).toMatchObject({ status: "abroad", maritalStatus: "divorced" });
  });

  it("links a mother from the year in which she comes", async () => {
    const { person } = await runOn(changed("histories.csv", "ola,2018", "mor,2021,resident,widowed\nola,2018"));
    expect([person("ali", 2020).mother, person("ali", 2021).mother]).toEqual([0, "mor"]);
  });

  it("parts a couple at the border, and lets an emigrant's marriage follow the spouse at home", async () => {
    let files = changed("histories.csv", "jon,2020,resident,married\njon,2021,resident,married", "jon,2020,abroad,");
    files = changed("histories.csv", "eva,2021,resident,married", "eva,2021,resident,divorced", files);
    const { person } = await runOn(files);
    expect(person("jon", 2020)).toMatchObject({ partner: 0, spouse: "eva", maritalStatus: "married" });
    expect(person("jon", 2021).maritalStatus).toBe("divorced");
  });

  it("ends the job and the income of an emigrant of whom it says nothing", async () => {
    let files = withColumn("sector", (id, _, status) => (status === "abroad" ? "" : id === "ola" ? "state" : 0));
    files = withColumn("labour_income", (id, _, status) => (status === "abroad" ? "" : id === "ola" ? 5e5 : 0), files);
    const { person } = await runOn(
      withManifest(files, "last_year_sector 2021", "last_year_labour 2021", "amounts deflated"),
    );
    expect(person("ola", 2018)).toMatchObject({ sector: "state", labourIncome: 5e5, working: "yes" });
    expect(person("ola", 2019)).toMatchObject({ sector: "not_employed", labourIncome: 0, working: "no" });
  });

  it("lets an emigrant whose death it never hears of die on turning 120", async () => {
    const files = changed("histories.csv", "ola,2021,resident,divorced\n", "", changed("persons.csv", "1980", "1900"));
    const { person } = await runOn(files);
    expect([person("ola", 2019).status, person("ola", 2020).status]).toEqual(["abroad", "dead"]);
  });

  it("deflates nominal kroner with the year's average basic amount", async () => {
    // NAV's averages for 2018 and 2021.
    const nominal = { 2018: 2 * 95_800, 2021: 6 * 104_716 };
    const files = withColumn("labour_income", (id, year) => (id === "jon" && nominal[year]) || 0);
    const { person } = await runOn(withManifest(files, "last_year_labour 2021", "amounts nominal"));
    expect(person("jon", 2021).labourIncome / person("jon", 2018).labourIncome).toBeCloseTo(3, 12);
  });

  it("reads the same from Manual M's codes, semicolons, UTF-16, reversed rows and partnerships from both sides", async () => {
    const codes = { female: 2, male: 1, resident: 1, abroad: 3, unmarried: 1, married: 2, widowed: 3, divorced: 4 };
    const both = changed("partnerships.csv", "per,aud", "jon,eva,2015,2019,\nper,aud");
    const other = Object.entries(both).map(([name, text]) => {
      if (name === "manifest.con") return [name, text];
      const [header, ...rows] = text.trimEnd().split("\n");
      const coded = [header.toUpperCase(), ...rows.reverse()]
        .join("\r\n")
        .replace(/\w+/g, (word) => codes[word] ?? word);
      return [name, Buffer.from(`\ufeff${coded.replaceAll(",", ";")}`, "utf16le")];
    });
    const [plain, recoded] = [
      await runOn(FAMILY, { sim_end: 2024 }),
      await runOn(Object.fromEntries(other), { sim_end: 2024 }),
    ];
    expect(filesIn(recoded.folder, "tables")).toEqual(filesIn(plain.folder, "tables"));
  });

  it("is recorded in run.json, with the base year and sample size that it sets", async () => {
    const { folder, warnings } = await runOn(FAMILY, { base_year: 2020, life_courses: 0 });
    const { parameters, inputs } = JSON.parse(readFileSync(join(folder, "run.json"), "utf8"));
    expect(parameters).toMatchObject({ base_year: 2018, sample_size: 1 });
    expect(inputs.map(({ name }) => name)).toEqual(expect.arrayContaining(["register/persons", "register/histories"]));
    expect(warnings).toEqual(["base_year is not used, since the register gives 2018."]);
  });

  it("warns of a column that is not read, and of rows outside its years", async () => {
    const files = changed(
      "persons.csv",
      "mother",
      "mothr",
      changed("histories.csv", "per,2018", "per,2017,1,3\nper,2018"),
    );
    expect((await runOn(files)).warnings).toEqual([
      expect.stringContaining('the column "mothr" is not read. Did you mean "mother"?'),
      expect.stringContaining("outside the manifest's years 2018-2021 are not read: 1"),
    ]);
  });

  it("is passed over with initial_population synthetic", async () => {
    const set = { initial_population: 2, sample_size: 0.0001, sim_end: 1961, life_courses: 0 };
    expect((await runOn(FAMILY, set)).table("vital_statistics")[0].year).toBe(1960);
  });
});

describe("where the data end", () => {
  it("each theme starts to draw", async () => {
    const { steps } = await runOn({ ...FAMILY, "manifest.con": manifest("last_year_couples 2019") }, { sim_end: 2022 });
    expect(steps.get("register.births")).toEqual([2019, 2020, 2021]);
    expect(steps.get("fertility.births")).toEqual([2022]);
    expect(steps.get("register.couples")).toEqual([2018, 2019]);
    expect(steps.get("couples.dissolution")).toEqual([2020, 2021, 2022]);
    expect(steps.get("households.entrant_families")).toEqual([2018, 2019, 2020, 2021, 2022]);
  });

  it("comes sooner with partial_start_year, for the theme and those after it, but not those before", async () => {
    const files = withManifest(
      withColumn("sector", () => 0),
      "last_year_sector 2021",
    );
    const { steps } = await runOn(files, { partial_start_year_education: 2020 });
    expect(steps.get("register.couples")).toEqual([2018, 2019, 2020, 2021]);
    expect(steps.get("register.sector")).toEqual([2018, 2019]);
  });

  it("for couples, they end for households too", async () => {
    const files = withColumn("lives_with", (id) => (id === "liv" ? "eva" : ""));
    const { steps, warnings } = await runOn({
      ...files,
      "manifest.con": manifest("last_year_couples 2019", "last_year_households 2021"),
    });
    expect(steps.get("register.households")).toEqual([2018, 2019]);
    expect(warnings).toEqual([expect.stringContaining("households is simulated from 2020")]);
  });

  it("the simulation's targets come from a projection of the last residents, and not of the first", async () => {
    const job = loadJob("demography", { population: scratch(FAMILY), sim_end: 2022 });
    const own = await registerOf(job, scratch());
    own.close();
    const { atRisk } = modelInputsOf(own.job, own.demographic, {}).projection.at(-1);
    // Ali has come and Per has died.
    expect([atRisk[2022 - 1995], atRisk[2022 - 1950]]).toEqual([1, 0]);
  });

  it("the projection starts from the register's own residents", async () => {
    const population = scratch(changed("manifest.con", "sample_size 1", "sample_size 0.001"));
    const { tables } = await projectJob({ set: { population, sim_end: 2022 }, out: scratch() });
    expect(tables.vital_statistics.rows[0].slice(0, 2)).toEqual([2021, 5000]);
  });
});
