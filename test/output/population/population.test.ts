import { readdirSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { asyncBufferFromFile, parquetReadObjects } from "hyparquet";
import { expect, test } from "vitest";
import { runJob } from "../../../dist/src/index.js";
import { runWith, WHOLE_MODEL } from "../../support/output.js";
import { readCsv } from "../../support/run.js";
import { scratch } from "../../support/scratch.js";

const numbered = (...texts) =>
  Object.fromEntries(texts.map((text, index) => [`model_population_file${index ? `_${index + 1}` : ""}.con`, text]));
const filesIn = ({ folder }) => readdirSync(join(folder, "population")).sort();
const EVERYONE = "abroad 1\ndead 1\n";

test("the persons and years are those chosen", async () => {
  const choices = [
    ["dead 0", (row) => row.reg_status === "resident"],
    ["resident 0\ndead 1", (row) => row.reg_status === "dead"],
    [`${EVERYONE}which_sex 1\nmin_age 20\nmax_age 30`, (row) => row.sex === "male" && row.age >= 20 && row.age <= 30],
    [`${EVERYONE}which_sex 1\nall_lists 1\ninterval 2`, (row) => row.year !== 2021],
    [
      `${EVERYONE}min_birth_year 2000\nselect_birth_years 1 1999-2001\nselect_years 1 2021`,
      (row) => row.year === 2021 && [2000, 2001].includes(row.birth_year),
    ],
    [`${EVERYONE}select_person 1 7, 500\nfirst_year 2021`, (row) => [7, 500].includes(row.id) && row.year > 2020],
    [
      `${EVERYONE}subset female below=3:age\nselect_included_in_base_year 1`,
      (row) => row.sex === "female" && row.age < 3 && row.birth_year <= 2020 && row.entry_year === 2020,
    ],
  ];
  const { csv } = await runWith(numbered(`${EVERYONE}entry_year 1`, ...choices.map(([text]) => `${text}\nentry_year`)));
  const all = csv("population/population.csv");
  const stocks = csv("tables/vital_statistics.csv").map(({ population }) => population);
  expect(
    [2020, 2021, 2022].map(
      (year) => all.filter((row) => row.year === year && row.reg_status === "resident").length / 0.0002,
    ),
  ).toEqual(stocks);
  choices.forEach(([text, holds], index) => {
    expect(all.filter(holds).length, text).toBeGreaterThan(0);
    expect(csv(`population/population_${index + 2}.csv`), text).toEqual(all.filter(holds));
  });
});

test("a fraction takes about that many, and the same persons in every year", async () => {
  const { csv } = await runWith(numbered(EVERYONE, `${EVERYONE}select_fraction 0,25`));
  const [all, some] = [csv("population/population.csv"), csv("population/population_2.csv")];
  const ids = new Set(some.map(({ id }) => id));
  expect(some).toEqual(all.filter(({ id }) => ids.has(id)));
  expect(Math.abs(some.length / all.length - 0.25)).toBeLessThan(0.05);
});

test("every order and format holds the same rows", async () => {
  const common = `${EVERYONE}background 1\nmother 1\nfirst_immigration_year 1 AsTime\n`;
  const layouts = [
    "sort_model_population 2",
    "split_by_year 1",
    "parquet 1",
    "column_separator 1",
    "column_separator 0",
  ];
  const result = await runWith(numbered(...layouts.map((layout) => common + layout)));
  const { csv, text, folder } = result;
  const rows = csv("population/population.csv");
  expect(rows).toEqual(rows.toSorted((one, other) => one.year - other.year || one.id - other.id));
  expect(csv("population/population_by_person.csv")).toEqual(rows.toSorted((one, other) => one.id - other.id));
  expect([2020, 2021, 2022].flatMap((year) => csv(`population/population_2_${year}.csv`))).toEqual(rows);
  const parquet = await parquetReadObjects({
    file: await asyncBufferFromFile(join(folder, "population", "population_3.parquet")),
  });
  expect(parquet.map((row) => Object.values(row).map((cell) => cell ?? ""))).toEqual(rows.map(Object.values));

  for (const name of ["population_4", "population_5"]) {
    const record = text(`population/${name}.record`)
      .split("\n")
      .slice(2)
      .map((line) => line.trim().replace(/ +/g, " "));
    const fields = parse(record.join("\n"), { delimiter: " ", columns: true });
    const read =
      (line) =>
      ({ name, start, width, values }) => {
        const cell = line.slice(start - 1, start - 1 + Number(width)).trim();
        return [name, cell === "." ? "" : values ? values.split(" ")[cell].split("=")[1] : Number(cell)];
      };
    const lines = text(`population/${name}.txt`).trimEnd().split("\n");
    expect(lines.map((line) => Object.fromEntries(fields.map(read(line))))).toEqual(rows);
  }
  expect(filesIn(result)).not.toContain("rows.spool");
});

test("related persons and earlier values are those of the other rows", async () => {
  const { csv } = await runWith({
    "parameters.con": WHOLE_MODEL,
    ...numbered(`${EVERYONE}dead_previous_years 1\nmother\nfather\npartner\nspouse\nhousehold_head\ninclude_father 0
      id 1 rp se y cp s ms\nbirth_year 1 rp se m f p h\nlabour_income 1 d c -2 40 2021 i W N\nold_age 1 ps 1`),
  });
  const rows = csv("population/population.csv");
  const byKey = new Map(rows.map((row) => [`${row.id} ${row.year}`, row]));
  const last = rows.filter(({ year, reg_status }) => year === 2022 && !reg_status.startsWith("dead"));
  const find = (id, year = 2022) => byKey.get(`${id} ${year}`);
  for (const row of last) {
    const [child] = last
      .filter(({ mother, father }) => [mother, father].includes(row.id))
      .sort((one, other) => one.age - other.age || other.id - one.id);
    expect(row).toMatchObject({
      mother_birth_year: find(row.mother)?.birth_year ?? "",
      partner_birth_year: find(row.partner)?.birth_year ?? "",
      head_of_household_birth_year: find(row.household_head).birth_year,
      spouse_id: row.partner || row.spouse,
      marital_spouse_id: row.spouse,
      youngest_child_id: child?.id ?? "",
      co_parent_id: child ? (child.mother === row.id ? child.father : child.mother) : "",
      labour_income_at_time_2: find(row.id, 2020)?.labour_income ?? "",
      labour_income_nominal_at_year_2021: find(row.id, 2021)?.labour_income_nominal ?? "",
      labour_income_at_age_40: find(row.id, row.birth_year + 40)?.labour_income ?? "",
    });
  }
  expect(last.filter(({ co_parent_id }) => co_parent_id).length).toBeGreaterThan(50);
  expect(rows[0]).not.toHaveProperty("father_birth_year");
  expect(rows[0]).toHaveProperty("old_age_ps1");
  // The average basic amounts of 2022 and 2024, from NAV.
  const earner = last.find(({ labour_income }) => labour_income > 1e5);
  expect(earner.labour_income_nominal / earner.labour_income).toBeCloseTo(109784 / 122225, 4);
});

test("all_variables gives every variable, under short names if asked", async () => {
  const { text } = await runWith({
    "parameters.con": WHOLE_MODEL.replace("2022", "2020"),
    ...numbered("all_variables 1\nabbreviate_variable_label 1\nmax_age 0\ncompleted_education 1 rp h"),
  });
  const names = text("population/population.csv").split("\n")[0].split(",");
  expect(names).toEqual(expect.arrayContaining(["completed_education", "balance_ps1", "man_years", "union"]));
  expect(names.filter((name) => name.length > 32)).toEqual([]);
  expect(text("population/population.record")).toMatch(
    new RegExp(`${names.at(-1)} .* head_of_household_completed_education`),
  );
});

test("after_step writes the persons as that step left them", async () => {
  const { csv } = await runWith(numbered("after_step fertility.births\nselect_years 1 2021"));
  const [before, { births }] = csv("tables/vital_statistics.csv");
  expect(csv("population/population.csv").length / 0.0002).toBe(before.population + births);
});

test("a resumed run and a branch give the files of an unbroken one", async () => {
  const files = numbered("sort_model_population 1\nage 1 d -1");
  const [whole, stopped] = [await runWith(files), await runWith(files, { stopAfter: 2021 })];
  const branch = await runWith(files, { branchFrom: stopped.folder });
  await runJob({ job: stopped.job.folder, resume: true });
  for (const run of [stopped, branch])
    expect(run.text("population/population.csv")).toBe(whole.text("population/population.csv"));
  // The checkpoint of 2021 stays, and goes on from the spool.
  expect([filesIn(branch), filesIn(stopped)]).toEqual([filesIn(whole), [...filesIn(whole), "rows.spool"]]);
});

test("a register's persons keep their own ids", async () => {
  const register = join(process.cwd(), "fixtures", "examples", "register", "population");
  const [{ id }] = readCsv(register, "persons.csv").slice(5);
  const job = scratch({
    "parameters.con": `sim_end 2019\npopulation "${register}"`,
    ...numbered(`select_person 1 ${id}`),
  });
  const { folder } = await runJob({ job });
  expect(new Set(readCsv(folder, "population", "population.csv").map((row) => row.id))).toEqual(new Set([id]));
});
