import { describe, expect, it } from "vitest";
import { currentLaw } from "../../src/job/pensions/current-law.js";
import { readCurrentLaw } from "../../src/job/pensions/rule-files.js";
import { changedFrom } from "../../src/rules/book/figure.js";
import { CohortTable, monthOf } from "../../src/rules/index.js";
import { readCsv } from "../support/run.js";
import { describeWithShared, sharedFile } from "../support/shared.js";

const law = currentLaw();
const from = (year, changes) => (book) => {
  const changed = Object.entries(changes).map(([name, value]) => [
    name,
    changedFrom(book[name], { from: monthOf(year, 1), value, basis: "assumed", source: "" }),
  ]);
  return { ...book, ...Object.fromEntries(changed) };
};

describeWithShared("the law's series", () => {
  it("give NAV's mean basic amount of every year", () => {
    for (const { from, year_average } of readCsv(sharedFile("rules", "basic-amount.csv"))) {
      expect(law.inYear(Number(from.slice(0, 4))).g, from).toBe(year_average);
    }
  });

  it("give the official growth of pensions in 2011-2020 from the rule alone", () => {
    const { pensions } = currentLaw({ change: from(2011, { "indexation.official": 0 }) }).economy;
    for (const row of readCsv(sharedFile("rules", "indexation.csv")).filter(({ year }) => year <= 2020)) {
      const growth = pensions.at(monthOf(row.year, 5)) / pensions.at(monthOf(row.year, 4)) - 1;
      expect(growth * 100, String(row.year)).toBeCloseTo(row.pension_growth_1_may_pct, 6);
    }
  });
});

describe("the law beyond its last figures", () => {
  it("raises the mean basic amount with wages, and pensions with the mean of wages and prices", () => {
    expect(law.inYear(2040).g / law.inYear(2039).g).toBeCloseTo(1.03, 4);
    expect(law.economy.pensions.meanOf(2040) / law.economy.pensions.meanOf(2039)).toBeCloseTo(1.025, 3);
    expect(law.inYear(2040).minimum.single / law.inYear(2039).minimum.single).toBeCloseTo(1.025, 3);
    expect(law.inYear(2040).bracket.from1 / law.inYear(2040).g).toBeCloseTo(226_100 / 134_419, 9);
  });

  it("finds the minimum level of May 2013 from that of 2011 by the rule of the time", () => {
    const { minimum } = currentLaw({ change: from(2011, { "indexation.official": 0 }) }).on(monthOf(2013, 5));
    expect(Math.abs(minimum.high - 167_963)).toBeLessThan(30);
  });

  it("keeps indexing a level up to a change that lies in the future, and from it", () => {
    const changed = currentLaw({ change: from(2040, { "minimum.single": 500_000 }) });
    expect(changed.inYear(2039).minimum.single).toBe(law.inYear(2039).minimum.single);
    expect(changed.on(monthOf(2040, 4)).minimum.single).toBe(500_000);
    expect(changed.on(monthOf(2040, 5)).minimum.single).toBeGreaterThan(510_000);
  });
});

describe("longevity adjustment", () => {
  const { official } = readCurrentLaw();

  it("comes within 0.1 of the official divisors and 0.01 of the ratio numbers, from the bundled mortality", () => {
    const { longevity } = currentLaw({ computedOnly: true });
    expect(official.length).toBeGreaterThan(20);
    for (const { kind, cohort, ageInMonths, value } of official) {
      expect(Math.abs(longevity[kind](cohort, ageInMonths / 12) - value), `${kind} ${cohort}`).toBeLessThan(
        kind === "divisor" ? 0.1 : 0.01,
      );
    }
  });

  it("gives an official value where there is one, and nothing for waiting beyond 75", () => {
    expect([
      law.longevity.divisor(1955, 64 + 4 / 12),
      law.longevity.ratio(1962, 80),
      law.longevity.ratio(1942, 62),
    ]).toEqual([17.35, 0.683, 1]);
  });

  it("has the closed form where everyone dies in the year of turning 80", () => {
    const table = new CohortTable(1970, (_, age) => Number(age >= 80), law.inYear(2030).longevity);
    expect(table.divisor(67)).toBeCloseTo((1 - 0.9925 ** 13) / 0.0075 + 0.5 * 0.9925 ** 13, 9);
  });
});
