import { describe, expect, it } from "vitest";
import { sexAge } from "../../../src/projection/dimensions.js";
import { bySexAndAge, csv, forEachOf, prepare, range, sum } from "../example-tables.js";

describe("net migration", () => {
  it("by single ages is taken as it is, and is zero at other ages", () => {
    const netMigration = csv(
      "sex,age,net_migration",
      bySexAndAge([20, 21], (age, sex) => (sex === "male" ? age : -age)),
    );
    const net = prepare({ netMigration }).assumptionsOf(2005).netMigration;
    expect([...net.entries()].filter(([, persons]) => persons !== 0)).toEqual([
      [20, 20],
      [21, 21],
      [141, -20],
      [142, -21],
    ]);
  });

  it("keeps the total of each period and age group", () => {
    const persons = {
      "2001-2006": { "0-4": 500, "5-9": -200, "10+": 50 },
      "2006-2011": { "0-4": 100, "5-9": 300, "10+": 0 },
    };
    const rows = forEachOf(Object.keys(persons), (period) =>
      bySexAndAge(["0-4", "5-9", "10+"], (ages) => persons[period][ages]),
    );
    const { assumptionsOf } = prepare({ netMigration: csv("period,sex,age_group,net_migration", rows) });
    const totalOf = (year, age) =>
      sum(
        range(year, year + 4).flatMap((year) =>
          range(age, age + 4).map((age) => assumptionsOf(year).netMigration[sexAge("female", age)]),
        ),
      );
    const found = [2001, 2006].flatMap((year) => [0, 5, 10].map((age) => totalOf(year, age)));
    expect(found).toEqual([500, -200, 50, 100, 300, 0].map((total) => expect.closeTo(total, 9)));
  });
});
