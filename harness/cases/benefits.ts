import { z } from "zod/v3";
import { rules } from "../../src/index.js";
import { amount, byYear, date, defineKind, given, type Kind, optional, rulesWith } from "./kind.js";

const young = z.boolean().default(false);

/** A year's income below this is a multiple of the basic amount, and not kroner. */
const LEAST_KRONER = 100;

const publicAfpOld = defineKind(
  {
    g: amount,
    insuranceYears: amount,
    basicRate: amount,
    finalPoints: amount,
    pointYearsTo1991: amount,
    pointYearsFrom1992: amount,
    previousIncome: amount,
    incomeWhileOnAfp: amount.default(0),
  },
  (input, law) => {
    const now = rulesWith(law, input.g);
    const insured = rules.insuranceShare(input.insuranceYears, now);
    const record = {
      finalPoints: input.finalPoints,
      coveredPoints: 0,
      earlyYears: input.pointYearsTo1991,
      lateYears: input.pointYearsFrom1992,
    };
    const supplementary = rules.supplementaryPension(
      record,
      { overcompensationYears: now.supplementary.fullYears },
      now,
    );
    const left = rules.shareAfterEarnings(input.incomeWhileOnAfp, input.previousIncome, now);
    const share =
      left *
      rules.shareUnderCap(
        rules.unreformedPension(input.basicRate, supplementary, insured, now),
        input.previousIncome,
        now,
      );
    const parts = {
      basicMonthly: rules.monthly(share * rules.basicPension(input.basicRate, insured, now)),
      supplementaryMonthly: rules.monthly(share * supplementary),
      specialSupplementMonthly: rules.monthly(share * rules.specialSupplement(supplementary, insured, now)),
      afpSupplementMonthly: rules.monthly(left * now.afp.oldSupplement),
    };
    return { ...parts, totalMonthly: Object.values(parts).reduce((sum, part) => sum + part, 0) };
  },
);

const disability = defineKind(
  {
    date,
    g: optional,
    single: z.boolean(),
    young,
    grade: amount,
    insuranceYears: amount,
    lastFiveIncomes: z.union([z.array(amount), byYear]),
    income: amount.default(0),
    yearsOnBenefit: amount.default(0),
  },
  (input, law) => {
    const now = rulesWith(law, input.g, input.date);
    const { lastFiveIncomes: incomes, single, grade } = input;
    // A list has no years. It is taken as the five before the date's, oldest first.
    const firstYear = Number(input.date.slice(0, 4)) - 5;
    const dated = Array.isArray(incomes) ? incomes.map((kroner, index) => [firstYear + index, kroner]) : [...incomes];
    const inBasicAmounts = dated.map(([year, income]) =>
      income < LEAST_KRONER ? income : income / law.inYear(year).g,
    );
    const minimum = rules.disabilityMinimum(single, input.young, now);
    const full = rules.fullDisabilityBenefit(
      rules.disabilityBase(inBasicAmounts, now),
      minimum,
      rules.insuranceShare(input.insuranceYears, now),
      now,
    );
    const before = rules.incomeBeforeDisability(
      rules.disabilityBase(inBasicAmounts, now, Number.POSITIVE_INFINITY),
      single,
      input.young,
      now,
    );
    const incomeLimit = rules.incomeLimit(before, grade, input.yearsOnBenefit, now);
    const annual = rules.disabilityBenefit(full, grade, input.income, before, incomeLimit, now);
    return {
      annual,
      monthly: rules.monthly(annual),
      incomeBeforeDisability: before,
      incomeLimit,
      incomeCeiling: rules.incomeCeiling(before, now),
      reductionPct: rules.rounded(100 * rules.reductionRate(full, before, now), 2),
    };
  },
);

export const BENEFIT_KINDS: Readonly<Record<string, Kind>> = {
  publicAfpOld,
  disability,
  publicAfpNew: defineKind(
    { steps: z.array(z.object({ balance: amount, divisor: amount })).min(1) },
    ({ steps }, law) => {
      const added = steps.map(({ balance, divisor }, index) =>
        rules.publicAfp(balance - (steps[index - 1]?.balance ?? 0), divisor, rulesWith(law, undefined)),
      );
      return { afp: added.reduce((sum, part) => sum + part, 0) };
    },
  ),
  disabilityMinimum: defineKind({ date, single: z.boolean(), young }, (input, law) => {
    const annual = rules.disabilityMinimum(input.single, input.young, rulesWith(law, undefined, input.date));
    return { annual, monthly: rules.monthly(annual) };
  }),
  workAssessmentBase: defineKind({ income: byYear }, ({ income }, law) => {
    const last = Math.max(...income.keys());
    const inBasicAmounts = (year: number): number => (income.get(year) ?? 0) / law.inYear(year).g;
    return {
      baseInG: rules.assessmentBase(
        inBasicAmounts(last),
        inBasicAmounts(last - 1),
        inBasicAmounts(last - 2),
        law.inYear(last + 1),
      ),
    };
  }),
  survivorOld: defineKind(
    { g: amount, insuranceYears: amount, deceasedSupplementary: amount, income: amount.default(0), age: optional },
    (input, law) => {
      const now = rulesWith(law, input.g, "2023-01-01");
      const income = given([input.age], (age) => rules.expectedIncome(input.income, age, now)) ?? input.income;
      const annual = rules.survivorPension(
        input.deceasedSupplementary,
        rules.insuranceShare(input.insuranceYears, now),
        income,
        now,
      );
      return { annual, monthly: rules.monthly(annual), freeAmount: rules.survivorFreeAmount(now) };
    },
  ),
  adjustmentAllowance: defineKind(
    { g: amount, insuranceYears: optional, income: optional, months: amount.default(12) },
    (input, law) => {
      const now = rulesWith(law, input.g);
      return {
        monthly: given([input.insuranceYears], (years) =>
          rules.monthly(rules.adjustmentAllowance(rules.insuranceShare(years, now), now)),
        ),
        monthlyReduction: given([input.income], (income) =>
          rules.monthly(rules.allowanceReduction(income, input.months, now)),
        ),
      };
    },
  ),
  childPension: defineKind(
    {
      rule: z.enum(["before2024", "from2024"]),
      g: amount,
      children: amount.min(1),
      insuranceYears: amount,
      deadParents: amount.default(1),
    },
    (input, law) => {
      const now = rulesWith(law, input.g, input.rule === "before2024" ? "2023-01-01" : undefined);
      return {
        monthlyPerChild: rules.monthly(
          rules.childPension(input.children, input.deadParents, rules.insuranceShare(input.insuranceYears, now), now),
        ),
      };
    },
  ),
};
