import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { calculate, InputError, PACKAGE_FOLDER } from "../../../dist/src/index.js";
import { scratch } from "../../support/scratch.js";

const EXAMPLES = join(PACKAGE_FOLDER, "fixtures", "examples", "calc");
const late = { born: 1960, married: 1990, died: 2020 };

describe("a description is refused", () => {
  it.each([
    [{ born: undefined }, "person.born must be a year or a month"],
    [{ born: "1970-13" }, 'not "1970-13"'],
    [{ incme: {} }, 'unknown field "incme". Did you mean "income"?'],
    [
      { income: { 2000: 5 } },
      'person.income.2000 must be kroner as a number (0, or 100 and more), or basic amounts as "5.5 G"',
    ],
    [{ income: { "2000-2005": "5 G", "2005-2010": "6 G" } }, "gives 2005 a second value"],
    [{ income: { "2010-2000": "5 G" } }, "must be a year or a range"],
    [{ income: { 1960: "5 G" } }, "income has the year 1960, which is before birth"],
    [{ withdrawal: { grade: 70 } }, "withdrawal.grade must be one of 20, 40"],
    [{ withdrawal: { age: 65, grade: 50, fullAge: 63 } }, "fullAge is below"],
    [{ disability: { from: 2010, grade: 0.5 } }, "must be per cent from 40 to 100"],
    [{ workAssessment: { from: 2010, to: 2012 }, disability: { from: 2011 } }, "must begin after"],
    [{ lateSpouse: { ...late, income: { 2021: "5 G" } } }, "lateSpouse.income has the year 2021, which is after death"],
  ])("with %j", (fields, message) => {
    const attempt = () => calculate({ person: { born: 1970, ...fields } });
    expect(attempt).toThrow(InputError);
    expect(attempt).toThrow(message);
  });

  it.each([
    ['{ "person": {\n"born": 1970,\n} }', "person.json:3: this is not JSON"],
    ['{ "person": { "born": 1970,\n"born": 1971 } }', 'person.json:2: "born" is given twice'],
    ['{ "person": { "born": 1970, "income": {\n"2000": 600.000 } } }', "person.json:2: 600.000 could be thousands"],
  ])("in the file %j", (text, message) => {
    expect(() => calculate(join(scratch({ "person.json": text }), "person.json"))).toThrow(message);
  });

  it.each([
    [{ year: Number.NaN }, "year must be a whole number"],
    [{ year: 1968 }, "not yet born in 1968"],
    [{ month: 5 }, "a month needs a year"],
    [{ system: 2 }, "Name the job too"],
  ])("with the options %j", (options, message) => {
    expect(() => calculate({ person: { born: 1970 } }, options)).toThrow(message);
  });
});

it.each(readdirSync(EXAMPLES))("pays benefits in the example %s, with a number in every step", (name) => {
  for (const { benefits, items } of calculate(join(EXAMPLES, name), { year: 2028 }).persons) {
    expect(benefits).toBeGreaterThan(200_000);
    expect(items.flatMap(({ steps }) => steps).filter(({ value }) => !Number.isFinite(value))).toEqual([]);
  }
});

describe("mosart calc", () => {
  const calc = (...words) =>
    spawnSync(process.execPath, [join(PACKAGE_FOLDER, "dist/src/cli/mosart.js"), "calc", ...words], {
      encoding: "utf8",
    });
  const widow = join(EXAMPLES, "widow.json");

  it("prints the steps with their sections and marks, or JSON", () => {
    expect(calc(widow).stdout).toMatch(
      /Old-age pension +\d+,\d{3}\n.*folketrygdloven § 3-2.*\[unverified\].*Income after tax/s,
    );
    expect(JSON.parse(calc(widow, "--year", "2025", "--json").stdout)).toEqual(calculate(widow, { year: 2025 }));
  }, 60_000);

  it("exits with 2 on bad input", () => {
    expect(calc(widow, "--year", "soon")).toMatchObject({
      status: 2,
      stdout: "",
      stderr: "year must be a whole number from 1967 to 2200.\n",
    });
  }, 60_000);
});
