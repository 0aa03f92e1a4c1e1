import { MID_YEAR, rulesAtStart, shareAfter, yearOfAge } from "../../model/pensions/payments/retirement-scope.js";
import {
  isExportLimited,
  newStock,
  oldInsuranceYears,
  oldStock,
  ownSupplementary,
} from "../../model/pensions/payments/stocks.js";
import type { Scope } from "../../model/pensions/person.js";
import { pointYears } from "../../model/pensions/rights.js";
import { type Mortality, SINGLE } from "../../rules/index.js";
import { annuityValue } from "./annuity.js";

/** The old-age pension that a cohort's persons have earned so far, and what it is worth. */
export interface Accrued {
  /** By row: the pension in payment, at this year's yearly rate. */
  inPayment(row: number): number;
  /** By row: the yearly pension that the rights not yet drawn would give, with no more accrual. */
  deferred(row: number): number;
  /** By interest rate: what a krone of each of those is worth. */
  readonly values: readonly { readonly inPayment: number; readonly deferred: number }[];
}

/** Whether anyone in the cohort can have earned a pension yet. */
export function hasAccrual({ cohort, rules: { insurance } }: Scope): boolean {
  return insurance.inForce > 0 && cohort.age >= Math.min(insurance.firstAge, insurance.firstIncomeAge);
}

/** Rights that are not drawn are taken as a single person's, from the normal age or else from the end of the year. */
export function accruedPensions(scope: Scope, mortality: Mortality, interestRates: readonly number[]): Accrued {
  const { system, account, cohort, cohortRules, rules, year } = scope;
  const { birthYear, normalAge, withdrawalAge, newSystemShare: share } = cohortRules;
  const startAge = Math.max(withdrawalAge || normalAge, cohort.age + MID_YEAR);
  const then = rulesAtStart(scope, startAge);
  const longevity = system.longevityOf(cohort.sex, rules);
  const [ratio, ratioAt67] = [startAge, normalAge].map((age) => (share < 1 ? longevity.ratio(birthYear, age) : 1));
  const [divisor, divisorAt67] = [startAge, normalAge].map((age) =>
    share > 0 ? longevity.divisor(birthYear, age) : 1,
  );
  const yearly = (old: number, later: number): number =>
    system.priceBase.basicAmount * (((1 - share) * old) / ratio + (share * later) / divisor);
  const valueFrom = (age: number, levelYear: number, interestRate: number): number =>
    annuityValue(cohort, { mortality, indexIn: system.pensionIndex, startAge: age, interestRate }) /
    system.pensionIndex(levelYear);
  return {
    inPayment: (row) =>
      account.oldAge[row] === 0 ? 0 : account.oldAge[row] / shareAfter(scope, account.startAge[row] / 12),
    deferred(row) {
      if (account.grade[row] > 0) return Math.max(0, yearly(account.oldNotDrawn[row], account.newNotDrawn[row]));
      const limited = isExportLimited(scope, row);
      const oldYears = limited ? pointYears(account, row) : oldInsuranceYears(scope, row);
      return yearly(
        share < 1 ? oldStock(scope, then, SINGLE, ownSupplementary(scope, row, then), oldYears, ratioAt67) : 0,
        share > 0
          ? newStock(then, SINGLE, account.balance[row], limited ? 0 : account.insuranceYears[row], divisorAt67)
          : 0,
      );
    },
    values: interestRates.map((rate) => ({
      inPayment: valueFrom(0, year, rate),
      deferred: valueFrom(startAge, yearOfAge(scope, startAge), rate),
    })),
  };
}
