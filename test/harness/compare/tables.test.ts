import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyDiffers, compareTables } from "../../../harness/compare/tables/compare-tables.js";
import { checkCriteria } from "../../../harness/compare/tables/criteria.js";
import { keyColumns } from "../../../harness/compare/tables/keys.js";
import { inReadingOrder } from "../../../harness/compare/tables/order.js";
import { parseTable } from "../../../harness/compare/tables/parse.js";

const POPULATION = `year,sex,age,persons
2000,male,0,100
2000,male,1,200
2000,female,0,0
2001,male,0,110
2001,male,1,210
2001,female,0,95.125
`;

const compareAll = (a, b, criteria = {}) => compareTables([{ tables: a }, { tables: b }], criteria, ["a", "b"]);
const against = (text, criteria = {}, old = POPULATION) =>
  compareAll({ population: old }, { population: text }, criteria)[0];
const LOOSE = { absolute: 1e9, relative: 1e9 };

describe("comparing tables", () => {
  it("finds nothing between equal tables", () => {
    expect(against(POPULATION)).toMatchObject({ status: "same", columns: [], keys: ["year", "sex", "age"] });
  });

  it("sees every single changed digit, in a key or a value", () => {
    const places = [...POPULATION.matchAll(/\d/g)].map(({ index }) => index);
    expect(places.length).toBeGreaterThan(40);
    for (const place of places) {
      const changed = POPULATION.slice(0, place) + ((Number(POPULATION[place]) + 1) % 10) + POPULATION.slice(place + 1);
      expect(against(changed).status, changed).toBe("changed");
    }
  });

  it("never calls two different texts the same", () => {
    const cell = fc.constantFrom("0", "1", "1.0", "-0", "", "NaN", "x", "0.1", "0.10000000000000001");
    const header = fc.shuffledSubarray(["year", "sex", "group", "persons", "rate"], { minLength: 3, maxLength: 3 });
    const table = fc.tuple(header, fc.array(fc.tuple(cell, cell, cell), { maxLength: 4 }));
    const edited = fc.tuple(table, fc.nat(), fc.nat(2), cell).map(([[columns, rows], row, place, value]) => {
      const copy = rows.map((cells, index) => (index === row % rows.length ? cells.with(place, value) : cells));
      return [
        [columns, rows],
        [columns, copy],
      ];
    });
    const property = fc.property(fc.oneof(fc.tuple(table, table), edited), (pair) => {
      const [a, b] = pair.map(([columns, rows]) => [columns, ...rows].join("\n"));
      expect(anyDiffers(compareAll({ a }, { a: b }))).toBe(a !== b);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it("gives the first, the largest absolute and the largest relative difference, and whom they touch", () => {
    const changed = POPULATION.replace("1,200", "1,201").replace("0,110", "0,121").replace("1,210", "1,195");
    expect(against(changed).columns).toEqual([
      {
        column: "persons",
        count: 3,
        cellsCompared: 6,
        notNumbers: 0,
        firstYear: 2000,
        first: { key: { year: "2000", sex: "male", age: "1" }, a: 200, b: 201, absolute: 1, relative: 0.005 },
        largestAbsolute: {
          key: { year: "2001", sex: "male", age: "1" },
          a: 210,
          b: 195,
          absolute: -15,
          relative: -15 / 210,
        },
        largestRelative: { key: { year: "2001", sex: "male", age: "0" }, a: 110, b: 121, absolute: 11, relative: 0.1 },
        whomAtFirst: { sex: ["male"], age: ["1"] },
        whom: { year: ["2000-2001"], sex: ["male"], age: ["0-1"] },
      },
    ]);
  });

  it("takes the first year by its number, whatever the order of the rows", () => {
    const { columns } = against("year,persons\n2002,5\n999,6\n", {}, "year,persons\n2002,1\n999,2\n");
    expect(columns[0]).toMatchObject({ firstYear: 999, first: { a: 2, b: 6 } });
  });

  it.each([
    ["a missing row", POPULATION.replace("2001,male,1,210\n", ""), { removedRows: { count: 1, firstYear: 2001 } }],
    ["an extra row", `${POPULATION}2002,male,0,0\n`, { addedRows: { count: 1, whom: { year: ["2002"] } } }],
    ["a repeated row", `${POPULATION}2000,male,0,100\n`, { addedRows: { count: 1, firstYear: 2000 } }],
    ["a table with no rows", "year,sex,age,persons\n", { removedRows: { count: 6 } }],
    [
      "a changed label",
      POPULATION.replace("2001,female", "2001,woman"),
      { addedRows: { count: 1 }, removedRows: { count: 1 } },
    ],
    ["an added column", POPULATION.replaceAll("\n", ",7\n"), { addedColumns: ["7"], columns: [] }],
    ["a removed column", POPULATION.replace(/,[^,]*$/gm, ""), { removedColumns: ["persons"] }],
    [
      "a renamed column",
      POPULATION.replace("persons", "people"),
      { addedColumns: ["people"], removedColumns: ["persons"] },
    ],
    ["NaN", POPULATION.replace("95.125", "NaN"), { columns: [{ notNumbers: 1, first: { a: 95.125, b: "NaN" } }] }],
    ["an overflow", POPULATION.replace("95.125", "1e999"), { columns: [{ notNumbers: 1 }] }],
    ["text", POPULATION.replace("95.125", "many"), { columns: [{ first: { b: "many" } }] }],
    [
      "an empty cell in place of 0",
      POPULATION.replace("female,0,0", "female,0,"),
      { columns: [{ first: { a: 0, b: "" } }] },
    ],
  ])("sees %s, however wide the tolerance", (_, text, expected) => {
    expect(against(text, LOOSE)).toMatchObject({ status: "changed", ...expected });
  });

  it("sees a changed cell in a column of text that follows the values", () => {
    const [old, text] = ["high", "low"].map((note) => `year,persons,note\n2000,1,${note}\n`);
    expect(against(text, LOOSE, old).columns).toMatchObject([{ column: "note", first: { a: "high", b: "low" } }]);
  });

  it("sees an empty file, and a table that only one side has", () => {
    expect(anyDiffers([against("", LOOSE)])).toBe(true);
    expect(compareAll({ old: POPULATION }, { constructor: POPULATION }, LOOSE)).toMatchObject([
      { table: "constructor", status: "added" },
      { table: "old", status: "removed" },
    ]);
  });

  it("refuses a table that run.json lists and neither side has", () => {
    const side = { tables: { population: POPULATION }, record: { tables: ["population", "pensions"] } };
    expect(() => compareTables([side, side], {}, ["a", "b"])).toThrow("neither side has tables/pensions.csv");
  });

  it("refuses a file that is cut short or names a column twice", () => {
    expect(() => against(POPULATION.slice(0, -10))).toThrow(
      /^b\/tables\/population.csv: this is not a whole CSV.*line 7/,
    );
    expect(() => against("year,year\n1,2\n")).toThrow('two columns are named "year"');
  });

  it("compares no cells when one side splits its rows further", () => {
    const split = "year,residence,recipients\n2000,resident,5\n2000,abroad,1\n";
    expect(against(split, {}, "year,recipients\n2000,5\n")).toMatchObject({
      status: "regrouped",
      addedColumns: ["residence"],
    });
  });

  it("counts another order of rows only in an exact comparison", () => {
    const [header, ...rows] = POPULATION.trim().split("\n");
    const reversed = [header, ...rows.reverse(), ""].join("\n");
    expect([against(reversed).status, against(reversed, { absolute: 0 }).status]).toEqual(["rewritten", "same"]);
  });
});

describe("criteria", () => {
  const changed = POPULATION.replace("1,200", "1,202");

  it.each([
    [{ absolute: 2 }, "same"],
    [{ absolute: 1.99 }, "changed"],
    [{ relative: 0.01 }, "same"],
    [{ relative: 0.00999 }, "changed"],
    [{ absolute: 1, relative: 0.01 }, "same"],
    [{ where: { year: "2001" } }, "same"],
    [{ where: { year: "2000", age: "1" }, column: "persons" }, "changed"],
  ])("%j makes 200 against 202 %s", (criteria, status) => {
    expect(against(changed, criteria).status).toBe(status);
  });

  it("counts what it tolerates, and tolerates no fraction of 0", () => {
    expect(against(changed, { absolute: 2 }).tolerated).toBe(1);
    expect(against(POPULATION.replace("female,0,0", "female,0,0.001"), { relative: 1e9 }).status).toBe("changed");
  });

  it("looks only at the chosen table and column", () => {
    const [a, b] = ["1,2", "1,3"].map((cells) => ({
      vital: `year,births,deaths\n2000,${cells}\n`,
      population: POPULATION,
    }));
    const found = (criteria) => anyDiffers(compareAll(a, b, criteria));
    expect(
      [{ table: "population" }, { column: "births" }, { table: "vital" }, { column: "deaths" }].map(found),
    ).toEqual([false, false, true, true]);
  });

  it.each([
    [{ table: "populaton" }, '--table: neither side has "populaton". Did you mean "population"?'],
    [{ column: "person" }, '--column: neither side has "person"'],
    [{ column: "age" }, '"age" says which row it is'],
    [{ where: { gender: "male" } }, '--where: neither side has "gender"'],
    [{ where: { year: "2000", age: "7" } }, "no row on either side has year=2000 and age=7"],
  ])("refuses %j, which could never find a difference", (criteria, message) => {
    expect(() => checkCriteria(criteria, [{ tables: { population: POPULATION } }])).toThrow(message);
  });
});

describe("key columns", () => {
  it.each([
    ["year,population,births\n2000,5,1\n2001,5,1", "year"],
    ["year,sex,labour_force,man_years,earnings\n2000,male,1,2,3\n2000,female,4,5,6", "year,sex"],
    [
      "year,pension_system,scheme,residence,recipients,expenditure\n2000,1,old_age,resident,5,6",
      "year,pension_system,scheme,residence",
    ],
    ["year,decile,income,tax\n2000,1,10,1\n2000,2,20,3", "year,decile"],
    ["region,children,families\n301,0,10\n301,1,20\n302,0,30", "region,children"],
    ["year,mean,persons\n2000,NaN,0\n2001,,0", "year"],
    ["total\n5", ""],
  ])("of %j are %s", (text, keys) => {
    expect(keyColumns(parseTable(text, "table")).join()).toBe(keys);
  });
});

it("tables are read as population, then labour, then pensions, then the rest", () => {
  const order = [
    "population",
    "vital_statistics",
    "emigrants",
    "labour_supply",
    "earnings_by_age",
    "pensions",
    "disability",
    "a_users_own",
  ];
  expect(inReadingOrder(order.toSorted())).toEqual(order);
});
