import { z } from "zod/v3";
import { rules } from "../../src/index.js";
import { amount, byYear, date, defineKind, given, type Kind, monthOfDate, optional, rulesWith, year } from "./kind.js";

const career = {
  careYears: z.array(year).default([]),
  accrualBaseInUnemploymentYears: byYear.default({}),
};

type Career = z.output<z.ZodObject<typeof career>> & { readonly income: ReadonlyMap<number, number> };

function yearsOf({ income, careYears, accrualBaseInUnemploymentYears }: Career): number[] {
  return [...new Set([...income.keys(), ...careYears, ...accrualBaseInUnemploymentYears.keys()])];
}

function pointsOf(person: Career, law: rules.Law): [number, number][] {
  return yearsOf(person).map((year) => [
    year,
    rules.pensionPoints(person.income.get(year) ?? 0, person.careYears.includes(year), law.inYear(year)),
  ]);
}

function balanceOf(person: Career, on: string, law: rules.Law): number {
  const bases = yearsOf(person).map((year): [number, number] => {
    const base = person.accrualBaseInUnemploymentYears.get(year) ?? person.income.get(year) ?? 0;
    return [year, rules.withCare(base, person.careYears.includes(year), law.inYear(year))];
  });
  return rules.balanceOn(monthOfDate(on), new Map(bases), law);
}

const withdrawal = {
  ...career,
  birthYear: year,
  grade: amount,
  g: optional,
  insuranceYears: optional,
  basicRate: optional,
  minimumLevel: optional,
  guaranteeLevel: optional,
  levelFactor: amount.default(1),
  ratio: optional,
  ratio67: optional,
  divisor: optional,
  divisor67: optional,
  income: byYear.optional(),
  balanceDate: date.optional(),
  constantIncome: optional,
  years: optional,
  finalPoints: optional,
  pointYearsTo1991: optional,
  pointYearsFrom1992: optional,
  balance: optional,
};

/** The points and the balance, as given or from the incomes. */
function entitlements(input: z.output<z.ZodObject<typeof withdrawal>>, law: rules.Law, now: rules.Rules) {
  const { income, balanceDate, finalPoints, pointYearsTo1991 = 0, pointYearsFrom1992 = 0 } = input;
  const steady = given([input.constantIncome], (kroner) => rules.pensionPoints(kroner, false, now));
  const points = finalPoints ?? steady;
  const lateYears = finalPoints === undefined ? (input.years ?? 0) : pointYearsFrom1992;
  const coveredPoints = Math.min(points ?? 0, now.supplementary.overcompensatedPoints);
  const stated =
    points === undefined ? undefined : { finalPoints: points, coveredPoints, earlyYears: pointYearsTo1991, lateYears };
  return {
    record: stated ?? (income && rules.pointRecord(pointsOf({ ...input, income }, law), now)),
    balance:
      input.balance ??
      (income && balanceDate ? balanceOf({ ...input, income }, balanceDate, law) : undefined) ??
      given([input.constantIncome, input.years], (kroner, years) => rules.accrual(kroner, now) * years),
  };
}

const oldAgePension = defineKind(withdrawal, (input, law) => {
  const now = rulesWith(law, input.g);
  const cohort = law.forCohort(input.birthYear);
  const { record, balance } = entitlements(input, law, now);
  const insured = given([input.insuranceYears], (years) => rules.insuranceShare(years, now));
  const basisBasic = given([input.basicRate, insured], (rate, share) => rules.basicPension(rate, share, now));
  const basisSupplementary = record && rules.supplementaryPension(record, cohort, now);
  const basisPensionSupplement = given(
    [basisBasic, basisSupplementary, input.minimumLevel, insured, input.ratio67],
    (basic, supplementary, level, share, ratio) =>
      rules.basisSupplement(basic + supplementary, level * input.levelFactor, share, ratio),
  );
  const guaranteeBalance = given(
    [balance, input.guaranteeLevel, insured, input.divisor67],
    (own, level, share, divisor) => rules.guaranteeBalance(own, level * input.levelFactor, share, divisor, now),
  );
  const part = (stock: number | undefined, share: number, divisor: number | undefined): number | undefined =>
    share === 0 ? 0 : given([stock, divisor], (known, by) => share * rules.drawn(known, input.grade, by));
  const [oldShare, ratio] = [1 - cohort.newSystemShare, input.ratio ?? (cohort.reformed ? undefined : 1)];
  const parts = {
    basic: part(basisBasic, oldShare, ratio),
    supplementary: part(basisSupplementary, oldShare, ratio),
    pensionSupplement: part(basisPensionSupplement, oldShare, ratio),
    incomePension: part(balance, cohort.newSystemShare, input.divisor),
    guaranteePension: part(guaranteeBalance, cohort.newSystemShare, input.divisor),
  };
  const months = Object.entries(parts).map(
    ([name, annual]) => [`${name}Monthly`, given([annual], rules.monthly)] as const,
  );
  const totalMonthly = given(
    months.map(([, paid]) => paid),
    (...paid) => paid.reduce((sum, each) => sum + each, 0),
  );
  return {
    finalPoints: record?.finalPoints,
    pointYearsTo1991: record?.earlyYears,
    pointYearsFrom1992: record && rules.countedLateYears(record, now.supplementary.fullYears),
    ...{ balance, guaranteeBalance, basisBasic, basisSupplementary, basisPensionSupplement, totalMonthly },
    ...parts,
    ...Object.fromEntries(months),
    total: given([totalMonthly], (paid) => paid * 12),
  };
});

const NEW_SYSTEM_PARTS = ["incomePension", "guaranteePension"];
const parts = z.record(
  z.enum(["basic", "supplementary", "pensionSupplement", "incomePension", "guaranteePension"]),
  amount,
);

const gradeChange = defineKind(
  {
    birthYear: year,
    oldGrade: amount,
    newGrade: amount,
    ratio: optional,
    divisor: optional,
    inPayment: parts,
    beforeFirstWithdrawal: parts,
  },
  (input, law) => {
    const { newSystemShare } = law.forCohort(input.birthYear);
    const changed = Object.entries(input.beforeFirstWithdrawal).map(([name, stock]) => {
      const [share, by] = NEW_SYSTEM_PARTS.includes(name)
        ? [newSystemShare, input.divisor]
        : [1 - newSystemShare, input.ratio];
      const paid = input.inPayment[name as keyof typeof input.inPayment] ?? 0;
      const notDrawn = share * (1 - input.oldGrade) * stock;
      return [
        name,
        given([by], (divisor) => rules.drawn(rules.stockOf(paid, notDrawn, divisor), input.newGrade, divisor)),
      ];
    });
    return Object.fromEntries(changed);
  },
);

export const OLD_AGE_KINDS: Readonly<Record<string, Kind>> = {
  oldAgePension,
  gradeChange,
  pensionPoints: defineKind({ ...career, income: byYear }, (input, law) => ({
    points: Object.fromEntries(pointsOf(input, law)),
  })),
  pensionBalance: defineKind({ ...career, income: byYear }, (input, law, expected) => {
    const dates = Object.keys(z.record(date, amount).parse(expected.balance));
    return { balance: Object.fromEntries(dates.map((on) => [on, balanceOf(input, on, law)])) };
  }),
  guaranteeOffset: defineKind(
    { balance: amount, guaranteeBalance: amount, income: amount, g: optional },
    (input, law) => {
      const now = rulesWith(law, input.g);
      const added = rules.accrual(input.income, now);
      return {
        balance: input.balance + added,
        guaranteeBalance: input.guaranteeBalance - rules.guaranteeOffset(added, now),
      };
    },
  ),
};
