import { BACKGROUNDS } from "../../../projection/dimensions.js";
import {
  basicPension,
  basicRate,
  basisSupplement,
  greater,
  guaranteeBalance,
  guaranteeLevel,
  insuranceShare,
  isFullyExported,
  minimumLevel,
  positive,
  type Rules,
  supplementaryPension,
  unreformedPension,
} from "../../../rules/index.js";
import { livesAbroad, type Scope } from "../person.js";
import { earnedPoints, pointYears } from "../rights.js";

/** What old-age pension is drawn from, in basic amounts. `then` is the rules whose minimum rates the pension began on. */

const OUTSIDE_EEA = BACKGROUNDS.indexOf("immigrant_3");

/** Whether payment abroad is cut for short residence. Only immigrants of country group 3 are taken to leave the EEA. */
export function isExportLimited({ person, account, rules }: Scope, row: number): boolean {
  return (
    livesAbroad(person, row) &&
    person.background[row] === OUTSIDE_EEA &&
    !isFullyExported(account.insuranceYears[row], rules)
  );
}

/** The old system counts every year with points as a year of insurance. */
export function oldInsuranceYears({ account }: Scope, row: number): number {
  return greater(account.insuranceYears[row], pointYears(account, row));
}

export function ownSupplementary({ account, cohortRules }: Scope, row: number, then: Rules): number {
  return supplementaryPension(earnedPoints(account, row, then), cohortRules, then) / then.g;
}

/** The basis pension with its supplement or, before the reform, the pension itself. */
export function oldStock(
  scope: Scope,
  then: Rules,
  partner: number,
  supplementary: number,
  years: number,
  ratioAt67: number,
): number {
  const { rules, cohortRules } = scope;
  const insured = insuranceShare(years, then);
  const rate = basicRate(partner, rules);
  if (!cohortRules.reformed) return unreformedPension(rate, supplementary * rules.g, insured, rules) / rules.g;
  const basis = basicPension(rate, insured, then) + supplementary * then.g;
  return (basis + positive(basisSupplement(basis, minimumLevel(partner, then), insured, ratioAt67))) / then.g;
}

/** The pension balance with its guarantee. */
export function newStock(then: Rules, partner: number, balance: number, years: number, divisorAt67: number): number {
  const guarantee = guaranteeBalance(
    balance * then.g,
    guaranteeLevel(partner, then),
    insuranceShare(years, then),
    divisorAt67,
    then,
  );
  return balance + positive(guarantee) / then.g;
}
