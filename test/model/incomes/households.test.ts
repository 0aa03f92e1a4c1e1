import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { COUNTS, countIncome, IncomeClasses } from "../../../src/output/incomes/income-classes.js";
import { runYear } from "./support.js";

const FAMILY = [
  { labourIncome: 600_000, partner: 2 },
  { labourIncome: 50_000, householdHead: 1, partner: 1 },
  { age: 14, labourIncome: 10_000, householdHead: 1, livesWith: 1 },
  { age: 13, householdHead: 1, livesWith: 2 },
  { age: 70, oldAge: 60_000, grade: 100, startAge: 804 },
  { status: "abroad", publicPension: 100_000, householdIncome: 5, equivalentIncome: 5 },
];

describe("household income", () => {
  it("adds up the members, who count 1, 0.5 and under 14 years 0.3", async () => {
    const { values, table } = await runYear(FAMILY);
    expect(values("householdIncome")).toEqual([...Array(4).fill(449_866 + 60_000), 60_000, 0]);
    expect(values("equivalentIncome")).toEqual([...Array(4).fill(221_681), 60_000, 0]);
    expect(table("income_distribution")).toMatchObject([
      { group: "all", persons: 5, p10: 60_000, median: 221_681, gini: 0.1366, low_income_share: 0.2 },
      { group: "old_age_pensioners", persons: 1, median: 60_000, gini: 0, low_income_share: 1 },
    ]);
  });
});

describe("income classes", () => {
  it("give the median, Gini and low-income share of their definitions, where a class holds one value", () => {
    const steps = fc.array(fc.integer({ min: 1, max: 4000 }), { minLength: 1, maxLength: 40 });
    const agrees = (list) => {
      const incomes = list.map((step) => step * 250 + 7);
      const parts = [0, 1].map(() => new Float64Array(COUNTS));
      for (const [index, income] of incomes.entries()) countIncome(parts[index % 2], income);
      const classes = new IncomeClasses(parts);
      const sum = (values) => values.reduce((total, value) => total + value, 0);
      const gaps = sum(incomes.flatMap((one) => incomes.map((other) => Math.abs(one - other))));
      expect(classes.gini()).toBeCloseTo(gaps / (2 * incomes.length * sum(incomes)), 12);
      expect(classes.quantiles([0.5])).toEqual([incomes.toSorted((a, b) => a - b)[Math.ceil(incomes.length / 2) - 1]]);
      expect(classes.shareUnder(400_000)).toBe(incomes.filter((income) => income < 400_000).length / incomes.length);
    };
    fc.assert(fc.property(steps, agrees), { seed: 1, numRuns: 40 });
  });
});

describe("the yearly check", () => {
  it.each([
    ["disposableIncome_ps2", 1, /system 2, person 1 \(.*labourIncome 600000.* is not income less tax/],
    ["wealth_ps1", Number.NaN, /system 1, person 1 .* negative or not whole kroner/],
    ["wealth_ps1", 0, /person 1 .* has a home and no equity/],
    ["inheritance_ps1", 9, /what heirs got differs by 9 kroner/],
    ["householdIncome_ps2", 509_867, /households' income differs by 1 kroner/],
  ])("stops a run in which %s is set to %d", async (column, value, message) => {
    const spoil = (columns, people) => {
      columns[column][people.rowOf(1)] = value;
    };
    await expect(runYear(FAMILY, { spoil })).rejects.toThrow(message);
  });
});
