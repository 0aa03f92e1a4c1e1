import { describe, expect, it } from "vitest";
import { WORK_TABLES } from "../../src/output/work/tables.js";
import { BASIC_AMOUNT, covariance, FLAT_EARNINGS, mean, runWork, terms } from "../model/labour/support.js";

function rowsOf({ tables }, name) {
  const { columns } = WORK_TABLES[name];
  return tables.get(name).map((row) => Object.fromEntries(columns.map((column, index) => [column, row[index]])));
}

describe("the tables of work", () => {
  it("weight the labour force, man-years and earnings to the whole population", async () => {
    const result = await runWork({
      files: { ...FLAT_EARNINGS, "labour/full-time-pay.csv": terms(`constant,${Math.log(0.5)}`) },
      size: 4,
      ages: 7,
      years: 0,
      observedUntil: 2000,
      observed: (id) => [0, 0.5, 2.5, 8][id % 4] * BASIC_AMOUNT,
    });
    // The sample is a half, a small income counts 0.6 in the labour force, and full-time pay is five basic amounts.
    const ofAges = (ages) => ({
      persons: 8 * ages,
      labour_force: expect.closeTo(5.2 * ages, 6),
      working: 4 * ages,
      man_years: expect.closeTo(2 * (0.1 + 0.5 + 1) * ages, 6),
      earnings: 2 * 11 * BASIC_AMOUNT * ages,
    });
    expect(rowsOf(result, "labour_supply")).toMatchObject([
      { sex: "male", ...ofAges(7) },
      { sex: "female", ...ofAges(7) },
    ]);
    expect(
      rowsOf(result, "labour_supply_by_age").filter(({ sex, persons }) => sex === "male" && persons),
    ).toMatchObject([
      { age_from: 20, age_to: 24, ...ofAges(5) },
      { age_from: 25, age_to: 29, ...ofAges(2) },
    ]);
  });

  it("give the Gini coefficient, percentiles and correlation that the persons' own incomes do", async () => {
    const result = await runWork({ size: 40, ages: 20 });
    const [before, now] = result.years.map((persons) => persons.map(({ labourIncome }) => labourIncome));
    const incomes = now.filter((income) => income >= BASIC_AMOUNT).sort((one, other) => one - other);
    const meanDifference = mean(incomes.map((one) => mean(incomes.map((other) => Math.abs(one - other)))));
    const inBoth = (_, index) => Math.min(before[index], now[index]) >= BASIC_AMOUNT;
    const [first, second] = [before.filter(inBoth), now.filter(inBoth)];
    const [baseYear, row] = rowsOf(result, "earnings_distribution").filter(({ group }) => group === "all");
    expect(row.gini).toBeCloseTo(meanDifference / 2 / mean(incomes), 3);
    expect(row.mean).toBe(Math.round(mean(incomes)));
    for (const share of [10, 50, 90])
      expect(row[`p${share}`] / incomes[Math.floor((share * incomes.length) / 100)]).toBeCloseTo(1, 1.5);
    const correlation = covariance(first, second) / Math.sqrt(covariance(first, first) * covariance(second, second));
    expect(row.correlation).toBeCloseTo(correlation, 3);
    expect(baseYear.correlation).toBe("");
  });

  it("hold zeros, and no distribution, when there is nobody", async () => {
    const result = await runWork({ ages: 0 });
    expect(result.tables.get("labour_supply")[0]).toEqual([2000, "male", 0, 0, 0, 0, 0, 0]);
    expect(result.tables.has("earnings_distribution")).toBe(false);
  });
});
