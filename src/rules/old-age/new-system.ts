import { type Month, monthOf } from "../book/figure.js";
import type { Law } from "../book/law.js";
import type { Kroner, Rules } from "../book/names.js";
import { lesser } from "../unbranched.js";

/** The accrual base of a year with care credit (omsorgsopptjening), folketrygdloven §§ 20-8 and 20-21. */
export function withCare(base: Kroner, cared: boolean, { g, care }: Rules): Kroner {
  return cared ? Math.max(base, care.base * g) : base;
}

/** The accrual base of a year with disability benefit (folketrygdloven § 20-7 a). */
export function withDisability(
  base: Kroner,
  assumedIncome: Kroner,
  grade: number,
  young: boolean,
  { g, accrual }: Rules,
): Kroner {
  const assumed = Math.max(Math.min(assumedIncome, accrual.ceiling * g), young ? accrual.youngDisabledBase * g : 0);
  return base + Math.min(grade * assumed, Math.max(0, assumed - base));
}

/** The accrual base where `benefit` of the income is unemployment benefit (folketrygdloven § 20-7). */
export function withUnemployment(income: Kroner, benefit: Kroner, { accrual }: Rules): Kroner {
  return income - benefit + benefit / accrual.unemploymentShare;
}

/** The accrual base with conscription (førstegangstjeneste), folketrygdloven § 20-6. */
export function withConscription(base: Kroner, months: number, { g, accrual }: Rules): Kroner {
  return base + (accrual.conscriptionBase * g * months) / 12;
}

/** One year's addition to the pension balance (pensjonsopptjening), folketrygdloven § 20-5. */
export function accrual(base: Kroner, rules: Rules, rate = rules.accrual.rate): Kroner {
  return rate * lesser(base, rules.accrual.ceiling * rules.g);
}

/**
 * The pension balance (pensjonsbeholdning) just after the update of a month's first day. A year's accrual arrives once
 * its tax is assessed, and the balance follows wages each May (folketrygdloven §§ 20-4, 20-18, 20-21).
 */
export function balanceOn(
  month: Month,
  baseByYear: ReadonlyMap<number, Kroner>,
  law: Pick<Law, "on" | "inYear" | "economy">,
): Kroner {
  const { firstBalanceYear, delay } = law.on(month).accrual;
  const inBasicAmounts = (year: number): number =>
    accrual(baseByYear.get(year) ?? 0, law.inYear(year)) / law.inYear(year).g;
  const lastYear = Math.floor(month / 12);
  const opening = Math.min(firstBalanceYear, lastYear);
  const early = [...baseByYear.keys()].filter((year) => year <= opening - delay).sort((a, b) => a - b);
  let balance = law.on(monthOf(opening, 1)).g * early.reduce((sum, year) => sum + inBasicAmounts(year), 0);
  for (let year = opening; year <= lastYear; year++) {
    if (year > opening) balance += law.on(monthOf(year, 1)).g * inBasicAmounts(year - delay);
    if (monthOf(year, 5) <= month) balance *= 1 + law.economy.wageGrowth(year);
  }
  return balance;
}

/** What a balance, or an addition to it, takes off the guarantee balance (folketrygdloven §§ 20-11, 20-17). */
export function guaranteeOffset(balance: Kroner, { accrual }: Pick<Rules, "accrual">): Kroner {
  return accrual.guaranteeOffset * balance;
}

/** The guarantee balance (garantipensjonsbeholdning). It can be negative, and is then not paid. */
export function guaranteeBalance(
  balance: Kroner,
  level: Kroner,
  insured: number,
  divisorAt67: number,
  rules: Pick<Rules, "accrual">,
): Kroner {
  return level * insured * divisorAt67 - guaranteeOffset(balance, rules);
}

/**
 * The supplement for rights earned before the reform (garantitillegg), folketrygdloven § 20-20. `guaranteed` is the
 * basic and supplementary pension earned by then, and both it and `pensionAt67` are compared as if drawn at 67.
 */
export function accruedRightsSupplement(guaranteed: Kroner, ratioAt67: number, pensionAt67: Kroner): Kroner {
  return Math.max(0, guaranteed / ratioAt67 - pensionAt67);
}

/** The ratio number that the guarantee uses. Later cohorts have none, and continue the last by their divisors. */
export function accruedRightsRatio(birthYear: number, law: Law): number {
  const { longevity } = law;
  const age = law.forCohort(birthYear).normalAge;
  let last = birthYear;
  while (law.forCohort(last).newSystemShare === 1 && last > 0) last--;
  return (longevity.ratio(last, age) * longevity.divisor(birthYear, age)) / longevity.divisor(last, age);
}
