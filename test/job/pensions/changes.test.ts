import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { parse } from "csv-parse/sync";
import { describe, expect, it } from "vitest";
import { createJob, InputError, loadJob, PACKAGE_FOLDER } from "../../../dist/src/index.js";
import { projectionInputsOf } from "../../../dist/src/job/model-inputs.js";
import { applyChanges, parseRuleChanges } from "../../../dist/src/job/pensions/changes.js";
import { readCurrentLaw } from "../../../dist/src/job/pensions/rule-files.js";
import { pensionSystemsOf } from "../../../dist/src/job/pensions/systems.js";
import { inForce, monthOf } from "../../../dist/src/rules/book/figure.js";
import { scratch } from "../../support/scratch.js";

const FILE = "change_parameters.con";
const { book: law } = readCurrentLaw();
const bookOf = (text, system = 2) => applyChanges(law, parseRuleChanges(text, FILE), system);
const rateIn = (book, year, month = 1) => inForce(book["accrual.rate"], monthOf(year, month)).value;

describe("a change", () => {
  it("holds from its month, in its own system alone", () => {
    const text = "* A comment\n\n2 ACCRUAL.RATE 0.2 from 2030-05 ! and another";
    expect([rateIn(bookOf(text), 2030, 4), rateIn(bookOf(text), 2030, 5)]).toEqual([0.181, 0.2]);
    expect(bookOf(text, 1)).toEqual(law);
  });

  it("is the same from a spreadsheet's semicolons and decimal commas", () => {
    expect(bookOf(";;\n2;accrual.rate;0,200 000;from;2030-05")).toEqual(bookOf("\n2 accrual.rate 0.2 from 2030-05"));
  });

  it("keeps a digit that ends the rule's name apart from the thousands of its value", () => {
    const [change] = parseRuleChanges("2 bracket.from1 250 000 from 2030", FILE);
    expect(change).toMatchObject({ name: "bracket.from1", value: 250000 });
  });

  it("holds until a later one, whatever the order of the lines", () => {
    const book = bookOf("2 accrual.rate 0.22 from 2040\n2 accrual.rate 0.2");
    expect([1970, 2039, 2040].map((year) => rateIn(book, year))).toEqual([0.2, 0.2, 0.22]);
  });

  it("holds for later cohorts", () => {
    const figure = bookOf("2 cohort.earliest_age 64 born 1970")["cohort.earliest_age"];
    expect([1969, 1970, 1990].map((cohort) => inForce(figure, cohort).value)).toEqual([62, 64, 64]);
  });

  it("for all reaches every system", () => {
    expect([1, 2, 16].map((system) => rateIn(bookOf("all accrual.rate 0.2", system), 2030))).toEqual([0.2, 0.2, 0.2]);
  });

  it("for one system holds over one for all with the same date, whatever the order of the lines", () => {
    const text = "2 accrual.rate 0.22\nall accrual.rate 0.2";
    expect([1, 2].map((system) => rateIn(bookOf(text, system), 2030))).toEqual([0.2, 0.22]);
  });

  it.each(readdirSync(join(PACKAGE_FOLDER, "fixtures/norway/reforms")).map((file) => basename(file, ".con")))(
    "includes the bundled reform %s",
    (reform) => {
      expect(bookOf(`2 include ${reform}`)).not.toEqual(law);
      expect(bookOf(`2 include ${reform}`, 1)).toEqual(law);
    },
  );

  it("after an include holds over it", () => {
    const reformed = (text) => inForce(bookOf(text)["cohort.reformed"], 1960).value;
    expect(reformed("2 include before_2011")).toBe(0);
    expect(reformed("2 include before_2011\n2 cohort.reformed 1 born 1950")).toBe(1);
  });
});

it.each([
  ["accrual.rate 0.2", "must start with a pension system from 1 to 16"],
  ["17 accrual.rate 0.2", "must start with a pension system from 1 to 16"],
  ["2 accrual.rate", "the line is incomplete"],
  ["2 acrual.rate 0.2", 'unknown rule "acrual.rate". Did you mean "accrual.rate"?'],
  ["2 accrual.rate high", 'must be a number, not "high"'],
  ["2 accrual.rate 18.1", "must be from 0 to 1, not 18.1"],
  ["2 accrual.ceiling -1", "must be 0 or more"],
  ["2 experiment.guarantee 0.5", "must be a whole number from 0 to 1"],
  ["2 accrual.rate 0.2 from 2030-13", "goes by date"],
  ["2 accrual.rate 0.2 born 1970", "goes by date"],
  ["2 cohort.earliest_age 64 from 2030", "goes by birth year"],
  ["2 minimum.single 300000", "is in kroner, so say from when"],
  ["2 minimum.single 300.000 from 2030", "could be thousands"],
  ["2 economy.wage_growth 0.04", 'Write "all economy.wage_growth"'],
  ["all economy.basic_amount 150000 from 2030", "a job cannot change it"],
  ["2 include before_2012", 'Did you mean "before_2011"?'],
  ["2 include before_2011 from 2030", "takes no date"],
  ["2 care.base 5", `already made at ${FILE}:1`],
])("refuses %j with its file and line", (line, message) => {
  const attempt = () => bookOf(`2 care.base 4\n${line}`);
  expect(attempt).toThrow(InputError);
  expect(attempt).toThrow(`${FILE}:2: `);
  expect(attempt).toThrow(message);
});

describe("a job's changes", () => {
  const jobWith = (text) => scratch({ "parameters.con": "sim_end 1968\nno_of_pension_systems 2\n", [FILE]: text });

  it("are kept by mosart new", () => {
    const job = jobWith("2 include before_2011\n3 accrual.rate 0.2 from 2030\n");
    const changesIn = (folder) => loadJob(folder).changes.map(({ place, stated, ...change }) => change);
    expect(changesIn(createJob(join(scratch(), "copy"), job).folder)).toEqual(changesIn(job));
    expect(changesIn(job)).toContainEqual({ system: 3, name: "accrual.rate", value: 0.2, from: monthOf(2030, 1) });
  });

  it("are checked also for a system that is not used", () => {
    const job = loadJob(jobWith("3 accrual.rate 18.1\n"));
    expect(() => pensionSystemsOf(job, projectionInputsOf(job))).toThrow(`${FILE}:1: `);
  });

  it("are logged with each system's values, and nothing else is", () => {
    const job = loadJob(jobWith("2 accrual.rate 0.2 from 2030\n3 care.base 5\n"));
    const log = pensionSystemsOf(job, projectionInputsOf(job)).logs["sim.report.multiple_parameters"];
    const rows = parse(log, { from: 2 });
    expect(rows.map((row) => row.slice(0, 4).join(" "))).toEqual([
      "accrual.rate 1 always 0.181",
      "accrual.rate 2 always 0.181",
      "accrual.rate 2 2030-01 0.2",
    ]);
    expect(rows[2].at(-1)).toBe(`${FILE}:1`);
  });
});
