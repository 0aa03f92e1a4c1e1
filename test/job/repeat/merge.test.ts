import { describe, expect, it } from "vitest";
import { formatCsv } from "../../../src/io/csv.js";
import { keyCount, sumColumns } from "../../../src/job/repeat/merge/columns.js";
import { mergeTable } from "../../../src/job/repeat/merge/merge-table.js";
import { numericCodes, readRows } from "../../../src/job/repeat/merge/read-rows.js";
import { formatRanges, shardTest } from "../../../src/job/repeat/shards.js";

const OF_MEAN = { covers: "mean", level: 0.95 };
const LAYOUT = { title: "", columns: ["group", "persons", "income"], keys: 1, sums: ["persons"] };

const merged = (replicates, interval = OF_MEAN) => mergeTable(LAYOUT, replicates, interval).rows;
const ofIncomes = (incomes, interval?) =>
  merged(
    incomes.map((income) => [["a", 1, income]]),
    interval,
  )[0].slice(6);

describe("a merged cell", () => {
  it("has the mean, its standard error and Student's interval", () => {
    // The variance of 1-5 is 2.5, and the tables give t = 2.776 for four degrees of freedom.
    const [mean, error, lower, upper, count] = ofIncomes([1, 2, 3, 4, 5]);
    expect([mean, count]).toEqual([3, 5]);
    expect(error).toBeCloseTo(Math.sqrt(0.5), 5);
    expect(lower).toBeCloseTo(3 - 2.776 * Math.sqrt(0.5), 3);
    expect(upper).toBeCloseTo(3 + 2.776 * Math.sqrt(0.5), 3);
  });

  it("has the replicates' own percentiles when they are asked for", () => {
    const [, , lower, upper] = ofIncomes([30, 0, 10, 100, 20], { covers: "replicates", level: 0.8 });
    expect([lower, upper]).toEqual([4, 72]);
  });

  it("keeps every digit of a figure that all share, and a small spread among large figures", () => {
    expect(ofIncomes([2403636309623.25, 2403636309623.25])).toEqual([
      2403636309623.25, 0, 2403636309623.25, 2403636309623.25, 2,
    ]);
    expect(ofIncomes([1e11 + 1, 1e11 + 3]).slice(0, 2)).toEqual([1e11 + 2, 1]);
  });

  it("passes over empty cells, and has no error with fewer than two figures", () => {
    expect(ofIncomes([2, "", 4]).slice(0, 2)).toEqual([3, 1]);
    expect(ofIncomes(["", 7])).toEqual([7, "", "", "", 1]);
    expect(ofIncomes(["", ""])).toEqual(["", "", "", "", 0]);
  });

  it("is withheld if any replicate withholds it", () => {
    expect(ofIncomes([5, ":", 7])).toEqual([":", ":", ":", ":", ":"]);
  });
});

describe("a merged table", () => {
  it("counts an absent row as nobody, and leaves it out of a mean", () => {
    const [row] = merged([[["a", 6, 100]], [], [["a", 3, 200]]]);
    expect([row[1], row[5], row[6], row[10]]).toEqual([3, 3, 150, 2]);
  });

  it("invents no zero for a total that the row does not show", () => {
    expect(merged([[["a", "", 1]], []])[0].slice(1, 6)).toEqual(["", "", "", "", 0]);
  });

  it("puts rows that the first replicate lacks in their place", () => {
    const rowsOf = (...labels) => labels.map((label) => [label, 1, 1]);
    const rows = merged([rowsOf("all", "5-9", "15-19"), rowsOf("all", "0-4", "10-14")]);
    expect(rows.map(([label]) => label)).toEqual(["0-4", "5-9", "10-14", "15-19", "all"]);
  });

  it("matches rows with the same keys in their order", () => {
    const twice = (first, second) => [first, second].map((persons) => ["a", persons, 0]);
    expect(merged([twice(1, 10), twice(3, 30)]).map((row) => row[1])).toEqual([2, 20]);
  });

  it("gives no two columns one name", () => {
    const { columns } = mergeTable({ ...LAYOUT, columns: ["group", "x", "x_se"] }, [], OF_MEAN);
    expect(columns.slice(0, 4)).toEqual(["group", "x", "x_se_", "x_lower"]);
    expect(new Set(columns).size).toBe(11);
  });
});

describe("a table's columns", () => {
  const keysOf = (columns, ...rows) => keyCount({ title: "", columns, rows });

  it("are keys as the table states, whatever they hold", () => {
    expect(keyCount({ title: "", columns: ["year", "a", "b"], rows: [[2020, ":", 1]], keys: 1 })).toBe(1);
  });

  it("are otherwise keys through the labels, the known dimensions and what tells rows apart", () => {
    expect(keysOf(["year", "births", "deaths"], [2020, 1, 2], [2021, 1, 2])).toBe(1);
    expect(keysOf(["year", "sex", "decile", "persons", "mean"], [2020, "male", 1, 5, ""])).toBe(3);
    expect(keysOf(["year", "rooms", "persons", "rent"], [2020, 1, 5, 9], [2020, 2, 5, 9])).toBe(2);
  });

  it("are totals by table, since wealth is a total in one and a mean in another", () => {
    const table = { title: "", columns: ["persons", "wealth"], rows: [] };
    expect(sumColumns("pension_wealth", table)).toEqual(["persons", "wealth"]);
    expect(sumColumns("incomes", table)).toEqual(["persons"]);
  });
});

it("reads a replicate's table as it was before it was written", () => {
  for (const label of ["all", "007", "=SUM(A1)", 'a, "b"\nc', "1e5", " 5"]) {
    const rows = [
      [label, -1, "-1", ""],
      [2020, 0.0000001, ":", 1e21],
    ];
    const bytes = Buffer.from(formatCsv(["key", "a", "b", "c"], rows));
    expect(readRows(bytes, numericCodes(rows, 1))).toEqual(rows);
  }
});

it("deals each replicate to one shard, and refuses a shard that is none", () => {
  expect([1, 2, 3, 4, 5, 6, 7].filter(shardTest("2/3"))).toEqual([2, 5]);
  for (const shard of ["0/3", "4/3", "2", "1/0", "a/b", ""]) expect(() => shardTest(shard)).toThrow("I from 1 to N");
});

it("writes replicates as ranges", () => {
  expect(formatRanges([1, 2, 3, 5, 7, 8])).toBe("1-3,5,7-8");
});
