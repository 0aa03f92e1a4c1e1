import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createJob, runJob } from "../../../dist/src/index.js";
import { runWith, WHOLE_MODEL } from "../../support/output.js";
import { readCsv, sumOf } from "../../support/run.js";
import { scratch } from "../../support/scratch.js";

const ownTables = ({ tables }) => Object.keys(tables).filter((name) => /^r[a-z]{0,2}_/.test(name));

describe("a table", () => {
  test("with no keywords gives the residents of each year", async () => {
    const { csv } = await runWith({ "output.con": "standard_table t:1" });
    const totals = csv("tables/r_persons.csv").filter(({ sex }) => sex === "all");
    expect(totals.map(({ persons }) => persons)).toEqual(
      csv("tables/vital_statistics.csv").map(({ population }) => population),
    );
  });

  test("has groups that sum to their total, also where some have no value", async () => {
    const { csv } = await runWith({
      "output.con":
        "format_min_no_of_observations 0\nyear_table full_title: a year_list: 2022 head_row: var=9:first_immigration_year=AsTime",
    });
    const [total, ...groups] = csv("tables/ry_a.csv");
    expect(groups.at(-1).first_immigration_year_as_time_group).toBe("missing");
    expect(groups.length).toBeGreaterThan(3);
    expect(sumOf(groups, "persons")).toBe(total.persons);
  });

  test("is laid out in the .prn with a page for each sex, and the head row across", async () => {
    const { text, csv } = await runWith({
      "output.con":
        'standard_table full_title: Young table_explanation: "Under 3, ! and all" max_age: 2 head_row: above=0:age\nextra_variables: age:a',
    });
    const pages = text("tables/r_young.prn")
      .split(/\n(?=Young)/)
      .map((page) => page.trim().split("\n"));
    expect(pages.map(([title]) => title)).toEqual(
      ["all", "male", "female"].map((sex) => `Young. Under 3, ! and all; sex ${sex}`),
    );
    const [all, no, yes] = csv("tables/r_young.csv");
    expect(pages[0].slice(2, 4).map((line) => line.trim().split(/ +/))).toEqual([
      ["year", "all:persons", "all:age_mean", "no:persons", "yes:persons"],
      [2020, all.persons, all.age_mean, no.persons, yes.persons].map(String),
    ]);
  });

  test("cannot be led out of the results by its title, which stays text", async () => {
    const titles = ["../../../x", '"=HYPERLINK(""a"") <b>"', "Blåbær_øl", "日本", "../../../x", "y".repeat(300)];
    const result = await runWith({
      "output.con": titles.map((title) => `standard_table full_title: ${title}`).join("\n"),
    });
    const names = ["r_x", "r_hyperlink_a_b", "r_blabaer_ol", "r_persons", "r_x_ex_2", `r_${"y".repeat(80)}`];
    expect(ownTables(result)).toEqual(names);
    expect(readdirSync(join(result.folder, "tables"))).toEqual(
      expect.arrayContaining(names.map((name) => `${name}.csv`)),
    );
    expect(result.text("tables/r_hyperlink_a_b.prn")).toMatch(/^'=HYPERLINK\("a"\) <b>/);
  });

  test("is left out by t:0 or its main switch, and with a warning if the run has none of its years", async () => {
    const result = await runWith({
      "output.con":
        "year_tables s:0\nstandard_table t:0\nyear_table t:1\ncohort_table t:1 max_age: 0\nstandard_table year_list: 2050",
      "output.spare.con": "standard_table title: unread",
    });
    expect(ownTables(result)).toEqual(["rc_persons_age_0_0"]);
    expect(result.warnings).toEqual([
      expect.stringContaining(
        'output.spare.con is not read, since output.con has no line "external_parameters spare".',
      ),
      expect.stringContaining("output.con:5:1: r_persons is not written, since it counts nobody in 2020-2022."),
    ]);
  });

  test("with earlier values is the same after a resumed run as after an unbroken one", async () => {
    const files = {
      "output.con": "cohort_table full_title: a min_age: 30 variable_list: persons:AtTime=1 included_in_base_year",
    };
    const [whole, stopped] = [await runWith(files), await runWith(files, { stopAfter: 2021 })];
    const resumed = await runJob({ job: stopped.job.folder, resume: true });
    expect(stopped.tables.rc_a.rows).not.toEqual(whole.tables.rc_a.rows);
    expect(resumed.tables.rc_a.rows).toEqual(whole.tables.rc_a.rows);
  });
});

describe("the bundled library", () => {
  const files = { "output.con": "external_parameters standard\nreport_extract s:1" };

  test("gives a job of demography alone the tables that it has variables for", async () => {
    expect(ownTables(await runWith(files))).toEqual(["r_population_by_age", "ry_population_by_background"]);
  });

  test("gives way to a job's own file or list of the same name", async () => {
    const result = await runWith({
      "output.con": "external_parameters standard\nformat_year every_five 2021",
      "output.work.con": "standard_table full_title: mine",
    });
    expect(ownTables(result)).toContain("r_mine");
    expect(new Set(result.csv("tables/ry_population_by_background.csv").map(({ year }) => year))).toEqual(
      new Set([2021]),
    );
  });

  test("is whole in the whole model, and its variables add up to the fixed tables", async () => {
    const own = `format_min_no_of_observations 0\npension_table_years 2022\nnet_interest_rates 0.01,0.03
      standard_table full_title: a year_list: 2022 reg_status: all_reg_statuses variable_list: old_age old_age:N old_age:P all_benefits
      standard_table full_title: b year_list: 2022 interest_rate_numbers: 2 variable_list: labour_force man_years accrued_wealth`;
    const parameters = WHOLE_MODEL.replace("2020", "2019");
    const result = await runWith({ "parameters.con": parameters, "output.con": `${files["output.con"]}\n${own}` });
    const in2022 = (name) => result.csv(`tables/${name}.csv`).filter(({ year }) => year === 2022);
    const oldAge = in2022("pensions").filter(({ scheme }) => scheme === "old_age");
    const [[a], [b], [extract]] = [in2022("r_a"), in2022("r_b"), in2022("extract")];
    const wealth = in2022("pension_wealth").find((row) => row.interest_rate === 0.03 && row.residence === "resident");
    const pairs = [
      [a.old_age, sumOf(oldAge, "expenditure")],
      [a.old_age_nominal, sumOf(oldAge, "expenditure_nominal")],
      [a.old_age_real, sumOf(oldAge, "expenditure_real")],
      [a.all_benefits, sumOf(in2022("pensions"), "expenditure")],
      [b.labour_force, sumOf(in2022("labour_supply"), "labour_force")],
      [b.man_years, sumOf(in2022("labour_supply"), "man_years")],
      [b.accrued_wealth, wealth.wealth],
      [extract.old_age_expenditure, a.old_age],
      [extract.man_years, b.man_years],
    ];
    for (const [ours, fixed] of pairs) expect(ours / fixed).toBeCloseTo(1, 8);
    expect(ownTables(result)).toHaveLength(2 + 14);
  });
});

test("a copy of a job has its tables and model populations, and so has a copy of that", async () => {
  const original = await runWith({
    "output.con": "* Mine\nexternal_parameters more\nstandard_table\n  head_row: immigrant\nextra_tables 1",
    "output.more.con": "format_missing_code x\nyear_table head_row: age",
    "model_population_file.con": "max_age 0",
  });
  const first = createJob(join(scratch(), "first"), original.job.folder).folder;
  const second = createJob(join(scratch(), "second"), first).folder;
  const copy = await runJob({ job: second });
  expect(copy.tables).toEqual(original.tables);
  expect(original.text("tables/ry_persons_by_age.csv")).toContain(",x\n");
  expect(readCsv(copy.folder, "population", "population.csv")).toEqual(original.csv("population/population.csv"));
});
