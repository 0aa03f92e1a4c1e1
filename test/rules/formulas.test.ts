import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { currentLaw } from "../../src/job/pensions/current-law.js";
import * as rules from "../../src/rules/index.js";

const law = currentLaw();
/** The rules of 2025 with a basic amount of 100,000, so that each figure can be worked out by hand from the statute. */
const now = { ...law.inYear(2025), g: 100_000 };
const born = (year) => law.forCohort(year);
const record = (finalPoints, earlyYears, lateYears) => ({
  finalPoints,
  coveredPoints: Math.min(4, finalPoints),
  earlyYears,
  lateYears,
});
const taxpayer = (more) => ({ age: 50, wage: 0, pension: 0, capitalIncome: 0, pensionShare: 0, ...more });

describe("the formulas", () => {
  it.each([
    ["points at the ceiling in 1980", rules.pensionPoints(1e7, false, law.inYear(1980)), 8.33],
    ["no care points before 1992", rules.pensionPoints(0, true, law.inYear(1991)), 0],
    ["points of the young and half disabled", rules.disabilityPoints(200_000, 0.5, true, now), 1.75],
    ["no supplementary pension on four years", rules.supplementaryPension(record(5, 0, 4), born(1950), now), 0],
    ["overcompensation for 1917", rules.supplementaryPension(record(6, 20, 0), born(1917), now), 45_000 * (4 + 2 / 2)],
    ["full future time", rules.withFutureTime(14, 30, now), 51],
    ["reduced future time", rules.withFutureTime(5, 41, now), 5 + 40 - 20],
    ["no right on four years", rules.insuranceShare(4, now), 0],
    ["the disabled's base, topped up", rules.withDisability(400_000, 600_000, 0.5, false, now), 600_000],
    ["the young disabled's base", rules.withDisability(0, 100_000, 1, true, now), 450_000],
    ["unemployment, grossed up", rules.withUnemployment(162_400, 62_400, now), 200_000],
    ["conscription", rules.withConscription(0, 6, now), 125_000],
    ["inherited rights", rules.withInheritedRights(20_000, 180_000, now), 110_000],
    ["shielding", rules.shieldingSupplement(born(1953).shielding, 1, 211_000, 1.055), 5040],
    ["the guarantee of earned rights", rules.accruedRightsSupplement(220_000, 1.1, 190_000), 10_000],
    ["the couple's assured level", rules.coupleSupplement(2 * now.minimum.ordinary - 1000, 1, 1, now), 500],
    ["a first indexation", rules.firstIndexation(0.04, 0.02, 1, 0.25), 0.035],
    ["half drawn in the early test", rules.testedPension(4e6, 0.5, 20, 16), 225_000],
    ["the best three of five", rules.disabilityBase([7, 2, 4, 4, 1], now), (100_000 * 14) / 3],
    ["disability benefit, cut", rules.disabilityBenefit(330_000, 1, 140_000, 500_000, 40_000, now), 330_000 - 66_000],
    ["disability benefit, stopped", rules.disabilityBenefit(330_000, 1, 400_001, 500_000, 40_000, now), 0],
    ["the child supplement, cut", rules.childSupplement(2, false, 400_000, 1, now), 80_000 - 25_000],
    ["the least allowance under 25", rules.assessmentAllowance(0, 22, now), (204_100 * 2) / 3],
    [
      "a young survivor's pension",
      rules.survivorPension(300_000, 1, rules.expectedIncome(0, 40, now), now),
      265_000 - 60_000,
    ],
    ["private AFP", rules.privateAfp(3_620_000, 1.25, born(1960), now), (0.00314 * 2e7) / 1.25],
    [
      "seven of nine years",
      [0b1_1111_1100, 0b11_1111_1000].map((years) => Number(rules.qualifiesForAfp(years, now))).join(""),
      "10",
    ],
    ["previous income, rounded up", rules.previousIncome([5.001, 5, 5, 0, 0], now), 501_000],
    ["old AFP at its cap", rules.oldAfp(200_000, 200_000, 0, now), 140_000 + 20_400],
    ["a deferred share of service", rules.serviceShare(10, 45, now), 0.25],
    ["the gross pension at its ceiling", rules.grossPension(2e6, 0.5, now), 396_000],
    ["the mixed adjustment number", rules.adjustmentNumber(0.8, 12.078, 0.95, born(1958), now), 0.5 * 0.95 + 0.5 * 0.9],
    [
      "coordination with the old system",
      rules.netPension(330_000, rules.oldSystemDeduction(1, 170_000, -5, 1, now), 0, 0, born(1950)),
      85_000,
    ],
    [
      "coordination with the new",
      rules.netPension(
        300_000,
        0,
        rules.newSystemDeduction(1, 4e6, 16, now),
        rules.coordinationAddition(1, 16, now),
        born(1965),
      ),
      300_000 - 245_000 + 15_625,
    ],
    ["a share of the individual guarantee", rules.individualGuarantee(330_000, 310_000, 0.5, born(1960)), 8000],
    ["the supplement of 2011", rules.supplement2011(600_000, 15, 20, 16, born(1964), now), 0.8 * 9000 * 0.5 * 0.8],
    ["the transition supplement", rules.transitionSupplement(20, born(1967), now), 3750],
    ["add-on accrual", rules.addOnAccrual(810_000, now), 46_170 + 18_100],
    ["conditional accrual", rules.conditionalAccrual(810_000, now), 21_300],
    ["a premium held to the law's limits", rules.premium(810_000, 0.5, 0.1, now), 56_700 + 10_000],
    ["the least premium before 2022", rules.premium(500_000, 0, 0, { ...law.inYear(2010), g: 100_000 }), 8000],
    [
      "payout to 77, and shorter for little capital",
      [1e6, 65_000].map((capital) => rules.shortestPayout(capital, 62, now)).join(),
      "15,3",
    ],
    ["the contribution after 69", rules.socialSecurityContribution(taxpayer({ age: 70, wage: 500_000 }), now), 25_500],
    [
      "the credit on half a pension",
      rules.pensionCredit(taxpayer({ pension: 148_200, pensionShare: 0.5 }), 1e6, now),
      18_000 - 1670,
    ],
    ["a couple's wealth tax", rules.wealthTax(rules.taxableWealth(12e6, 1e6, -180_000, now), 2, now), 10_000],
    ["the employer's extra rate in 2024", rules.employerContribution(950_000, law.inYear(2024)), 133_950 + 5000],
    ["no extra rate before 2023", rules.employerContribution(950_000, law.inYear(2022)), 133_950],
  ])("give %s", (_, value, expected) => {
    expect(value).toEqual(typeof expected === "number" ? expect.closeTo(expected, 5) : expected);
  });

  it("price private AFP's early supplement as the regulation's sums do, where nobody dies before 80", () => {
    const table = new rules.CohortTable(1960, (_, age) => Number(age >= 80), now.longevity);
    const sum = (factor, years) => (1 - factor ** years) / (1 - factor);
    const lifelong = (factor, age) => sum(factor, 80 - age) + 0.5 * factor ** (80 - age);
    expect(rules.adjustmentAmount(table, 62, born(1960), now)).toBeCloseTo(
      (19_200 * sum(1 / 1.04, 5)) / lifelong(0.9925, 62),
      6,
    );
    const ratio = lifelong(1 / 1.04, 65) / lifelong(1 / 1.04, 62);
    expect(rules.compensationSupplement(1e6, 1.5, table, 65, born(1960), now)).toBeCloseTo((3600 * 1.5) / ratio, 6);
    expect(rules.compensationSupplement(2000, 1.5, table, 65, born(1960), now)).toBe(1000);
  });
});

describe("more income", () => {
  const kroner = fc.integer({ min: 0, max: 2_000_000 });

  it("never lowers the new system's pension", () => {
    const pension = (incomes, insured) => {
      const balance = rules.balanceOn(
        rules.monthOf(2040, 1),
        new Map(incomes.map((income, index) => [1995 + index, income])),
        law,
      );
      return rules.drawn(balance + Math.max(0, rules.guaranteeBalance(balance, 350_000, insured, 17, now)), 1, 17);
    };
    const property = fc.property(
      fc.array(kroner, { minLength: 1, maxLength: 40 }),
      fc.nat(),
      kroner,
      fc.nat(40),
      (incomes, which, more, years) => {
        const raised = incomes.with(which % incomes.length, incomes[which % incomes.length] + more);
        expect(pension(raised, years / 40)).toBeGreaterThanOrEqual(pension(incomes, years / 40));
      },
    );
    fc.assert(property, { seed: 5 });
  });

  it("never leaves less after tax, beyond the rounding to kroner", () => {
    const net = (wage, pension) => wage + pension - rules.incomeTax(taxpayer({ wage, pension, pensionShare: 1 }), now);
    const property = fc.property(kroner, kroner, kroner, (wage, pension, more) => {
      expect(Math.min(net(wage + more, pension), net(wage, pension + more))).toBeGreaterThan(net(wage, pension) - 4);
    });
    fc.assert(property, { seed: 6 });
  });
});
