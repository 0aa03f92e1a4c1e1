import { describe, expect, it } from "vitest";
import { MARRIED } from "../../../src/model/couples/attributes.js";
import { DISABILITY_SCHEME, OLD_AFP } from "../../../src/model/pensions/account.js";
import { runYear } from "./support.js";

// Worked from the rates of 2024. Each sum is tax on ordinary income, bracket tax and contribution, less any credit.
const WORKER = { labourIncome: 600_000 };
const WORKERS_TAX = 89_606 + 13_728 + 46_800;
const PENSIONER = { age: 70, oldAge: 300_000, grade: 100, startAge: 67 * 12 };
const PENSIONERS_TAX = 27_610 + 1728 + 15_300 - 27_403;
const RICH = { ...WORKER, wealth: 6_000_000, home: 4_000_000 };
const EMIGRANT = { ...PENSIONER, status: "abroad", emigrationYear: 2000, wealth: 9_000_000 };

describe("income tax", () => {
  it("treats disability benefit as wage, and gives the credit to old-age pension and old AFP only", async () => {
    const { values } = await runYear([
      WORKER,
      { benefit: 600_000, benefitScheme: DISABILITY_SCHEME },
      PENSIONER,
      { age: 65, afp: 300_000, afpScheme: OLD_AFP, earlyRetirementYear: 2022 },
      { age: 70, publicPension: 300_000 },
    ]);
    expect(values("incomeTax")).toEqual([WORKERS_TAX, WORKERS_TAX, PENSIONERS_TAX, PENSIONERS_TAX, 44_638]);
    expect(values("disposableIncome").slice(1, 3)).toEqual([449_866, 282_765]);
  });

  it("halves the credit and its limits for half a grade or half a year", async () => {
    const working = { age: 64, labourIncome: 300_000 };
    const { values } = await runYear([
      { ...working, oldAge: 150_000, grade: 50, startAge: 62 * 12 },
      { ...working, oldAge: 150_000, grade: 100, startAge: 64 * 12 },
      { ...working, afp: 150_000, afpScheme: OLD_AFP, earlyRetirementYear: 2024 },
      { ...working, status: "dead", oldAge: 150_000, grade: 100, startAge: 62 * 12 },
    ]);
    expect(values("incomeTax")).toEqual(Array(4).fill(56_606 + 7728 + 31_050 - 13_701));
  });

  it("is 15 % of a pension abroad, also in the year of death, with no tax on wealth", async () => {
    const { values } = await runYear([EMIGRANT, { ...EMIGRANT, status: "dead" }]);
    expect(values("incomeTax")).toEqual([45_000, 45_000]);
    expect(values("disposableIncome")).toEqual([255_000, 255_000]);
  });

  it("deducts mortgage interest, and counts dividends 1.72 times", async () => {
    const { values } = await runYear([{ ...WORKER, wealth: 1_000_000, home: 3_000_000 }, RICH]);
    expect(values("capitalIncome")).toEqual([-80_000, 28_000 + 26_000]);
    expect(values("incomeTax")).toEqual([WORKERS_TAX - 17_600, WORKERS_TAX + 16_315]);
  });

  it("is the same share of income in any year after the last rates, whatever the year's kroner", async () => {
    const [sooner, later] = [await runYear([RICH], { year: 2030 }), await runYear([RICH], { year: 2090 })];
    expect(sooner.values("wealthTax")[0]).toBeGreaterThan(10_000);
    // The three parts of income tax and the wealth tax are each rounded to a krone.
    expect(Math.abs(later.values("disposableIncome")[0] - sooner.values("disposableIncome")[0])).toBeLessThan(4);
  });
});

describe("wealth tax", () => {
  it("counts a quarter of the home and 80 % of shares, jointly for spouses and apart for cohabitants", async () => {
    const { values } = await runYear([
      { ...RICH, partner: 2 },
      { wealth: 2_000_000, partner: 1 },
      { ...RICH, partner: 4, maritalStatus: MARRIED },
      { wealth: 2_000_000, partner: 3, maritalStatus: MARRIED },
    ]);
    // Assessed at 2,860,000 and 1,860,000. The spouses pay 13,200, and own three quarters and one.
    expect(values("wealthTax")).toEqual([11_600, 1600, 9900, 3300]);
  });
});

describe("the tables", () => {
  it("split the taxes by kind, and give residents' means", async () => {
    const { table } = await runYear([RICH, PENSIONER, EMIGRANT, { age: 5 }]);
    expect(table("taxes").map(({ tax, payers, revenue_nominal }) => [tax, payers, revenue_nominal])).toEqual([
      ["ordinary", 2, 89_606 + 16_315 + 27_610],
      ["bracket", 2, 13_728 + 1728],
      ["social_security", 2, 46_800 + 15_300],
      ["pension_credit", 1, -27_403],
      ["withholding", 1, 45_000],
      ["wealth", 1, 11_600],
      ["employer", 1, 84_600],
    ]);
    expect(table("incomes")).toMatchObject([
      { ages: "0-17", persons: 1, disposable_income: 0 },
      { ages: "35-44", labour_income: 600_000, capital_income: 54_000, tax: 178_049, disposable_income: 475_951 },
      { ages: "67-74", persons: 1, pensions: 300_000, tax: PENSIONERS_TAX },
    ]);
  });
});
