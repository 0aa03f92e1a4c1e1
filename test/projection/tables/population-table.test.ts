import { describe, expect, it } from "vitest";
import { groupOf, sexAge } from "../../../src/projection/dimensions.js";
import { sumOfGroups, total } from "../../../src/projection/sums.js";
import { bySexAndAge, csv, forEachOf, NORWAY, prepare, range, sum } from "../example-tables.js";

const start = (populationCounts) => prepare({ populationCounts }).start;
const byYear = (years) =>
  csv(
    "year,sex,age,population",
    forEachOf(years, (year) => bySexAndAge([0], () => year)),
  );

describe("population counts", () => {
  it("on 1 January are the state at the end of the year before", () => {
    expect(start(byYear([2000, 2001, 2005]))[0][0]).toBe(2001);
  });

  it("that lack that 1 January are refused, with the years there are", () => {
    expect(() => start(byYear([1998, 1999, 2000, 2005]))).toThrow(
      /31 December 2000, which is the table's 1 January 2001, but the table has only 1998-2000, 2005. For 2000, set base_year to 1999/,
    );
  });

  it("stay at the last age when it has no mark", () => {
    const [persons] = start(
      csv(
        "sex,age,population",
        bySexAndAge(range(0, 79), () => 1000),
      ),
    );
    expect([...persons.subarray(78, 82)]).toEqual([1000, 1000, 0, 0]);
  });

  it("in a marked open group thin out as its members die", () => {
    const [persons] = start(
      csv(
        "sex,age,population",
        bySexAndAge(["0-99", "100+"], () => 1000),
      ),
    );
    expect(sum(persons.subarray(100, 120))).toBeCloseTo(1000, 9);
    // A geometric series of 20 terms, since a quarter die each year.
    expect(persons[103]).toBeCloseTo((1000 * 0.25 * 0.75 ** 3) / (1 - 0.75 ** 20), 9);
    expect(persons[120]).toBe(0);
  });

  it("over 119 are counted at 119, with a warning", () => {
    const inputs = prepare({
      populationCounts: csv(
        "sex,age,population",
        bySexAndAge(range(0, 121), () => 1),
      ),
    });
    expect([...inputs.start[0].subarray(118, 121)]).toEqual([1, 3, 0]);
    expect(inputs.warnings).toEqual([expect.stringMatching(/over 119/)]);
  });

  it("are read under Norwegian names, without the rows of totals", () => {
    const rows = [
      "Menn;0 år;1",
      "Menn;1 år og eldre;2",
      "Kvinner;0 år;4",
      "Kvinner;1 år og eldre;8",
      "Menn;I alt;3",
      "Begge kjønn;0 år;5",
    ];
    const persons = sumOfGroups(start(["Kjønn;Alder;Personer", ...rows].join("\n")));
    expect([persons[0], persons[sexAge("female", 0)], total(persons)]).toEqual([1, 4, expect.closeTo(15, 9)]);
  });

  it("go into the groups of their background and years of residence", () => {
    const rest = bySexAndAge(range(0, 50), () => 1).map((row) => ["rest_of_population", "", ...row]);
    const others = [
      ["immigrant_2", 3, "male", 40, 7],
      ["immigrant_2", "30+", "male", 40, 5],
      ["norwegian_born_1", "", "male", 40, 2],
    ];
    const populationCounts = csv("background,years_of_residence,sex,age,population", [...rest, ...others]);
    const inputs = prepare({ populationCounts }, { defaultsFolder: NORWAY });
    expect([0, groupOf(2, 3), groupOf(2, 30), groupOf(4, 0)].map((group) => inputs.start[group][40])).toEqual([
      1, 7, 5, 2,
    ]);
    expect(inputs.warnings).toEqual([
      expect.stringContaining("ends at age 50"),
      expect.stringMatching(/Norwegian share of immigrant fathers/),
    ]);
  });
});

describe("population counts that end early", () => {
  const warningsOf = (ages, persons = () => 1000) =>
    prepare({ populationCounts: csv("sex,age,population", bySexAndAge(ages, persons)) }).warnings;

  it.each([
    [range(0, 66), 66],
    [["0-39", "40-79"], 79],
  ])("give a warning that names the last age", (ages, last) => {
    expect(warningsOf(ages)).toEqual([expect.stringContaining(`ends at age ${last}, so nobody is taken to be older`)]);
  });

  it("give none with an open group, with ages through 100, or where the last age is empty", () => {
    expect(warningsOf(["0-66", "67+"])).toEqual([]);
    expect(warningsOf(range(0, 100))).toEqual([]);
    expect(warningsOf(range(0, 95), (age) => (age < 95 ? 10 : 0))).toEqual([]);
  });
});
