import {
  adjustmentAmount,
  earlyWithdrawalThreshold,
  privateAfp,
  publicAfp,
  qualifiesForAfp,
  SINGLE,
  testedPension,
} from "../../../rules/index.js";
import { isPublic, PRIVATE_WITH_AFP } from "../../sector/attributes.js";
import { isOrWasDisabled, type Scope } from "../person.js";
import { MID_YEAR, type Retirement } from "./retirement-scope.js";
import { newStock, oldInsuranceYears, oldStock, ownSupplementary } from "./stocks.js";

export const FULL_GRADE = 100;

/** The age from which the person wants old-age pension under this system, or Infinity while that is not known. */
function wantedAge({ person, cohort, cohortRules }: Scope, row: number): number {
  const { withdrawalAge, withdrawalShift, earliestAge, normalAge, reformed } = cohortRules;
  if (withdrawalAge > 0) return withdrawalAge;
  const chosen = person.oldAgePensionYear[row];
  if (chosen === 0) return Number.POSITIVE_INFINITY;
  const converted = isOrWasDisabled(person, row);
  return Math.max(chosen - cohort.birthYear + withdrawalShift, reformed && !converted ? earliestAge : normalAge);
}

export function gradeOf({ person, cohortRules }: Scope, row: number): number {
  return cohortRules.withdrawalAge > 0 || !cohortRules.reformed ? FULL_GRADE : person.pensionDegree[row];
}

/** Starts the old-age pension if it is due in this year. One that fails the test for an early start waits a year. */
export function claimIfDue(retirement: Retirement, row: number): boolean {
  const { scope } = retirement;
  const { cohort, account, cohortRules } = scope;
  const wanted = wantedAge(scope, row);
  if (cohort.status === "dead" || wanted >= cohort.age + MID_YEAR) return false;
  const age =
    wanted >= cohort.age - MID_YEAR
      ? wanted
      : Math.min(cohort.age, Math.max(cohortRules.normalAge, cohort.age - MID_YEAR));
  if (age < cohortRules.normalAge && !mayDrawEarly(retirement, row, age, gradeOf(scope, row) / FULL_GRADE))
    return false;
  account.startAge[row] = Math.round(age * 12);
  return true;
}

export function qualifiesForPrivateAfp({ person, rules }: Scope, row: number): boolean {
  return (
    person.sector[row] === PRIVATE_WITH_AFP &&
    !isOrWasDisabled(person, row) &&
    qualifiesForAfp(person.privateAfpYears[row], rules)
  );
}

export function qualifiesForPublicAfp({ person, rules }: Scope, row: number): boolean {
  return (
    isPublic(person.sector[row]) && !isOrWasDisabled(person, row) && qualifiesForAfp(person.publicYears[row], rules)
  );
}

/** The balance that AFP is computed from, in basic amounts. */
export const afpBalance = ({ account, rules }: Scope, row: number): number => account.afpBase[row] * rules.accrual.rate;

/** Whether the person's own pension, with any lifelong AFP, reaches a single person's full minimum. */
export function mayDrawEarly(
  { scope, longevity, ratioAt67, divisorAt67 }: Retirement,
  row: number,
  age: number,
  grade: number,
): boolean {
  const { account, rules, cohortRules } = scope;
  const { birthYear, newSystemShare } = cohortRules;
  const ratio = longevity.ratio(birthYear, age);
  const divisor = longevity.divisor(birthYear, age);
  const old = oldStock(
    scope,
    rules,
    SINGLE,
    ownSupplementary(scope, row, rules),
    oldInsuranceYears(scope, row),
    ratioAt67,
  );
  const later = newStock(rules, SINGLE, account.balance[row], account.insuranceYears[row], divisorAt67);
  let pension =
    (1 - newSystemShare) * testedPension(old, grade, ratio, ratioAt67) +
    newSystemShare * testedPension(later, grade, divisor, divisorAt67);
  if (rules.afp.privateReformed && qualifiesForPrivateAfp(scope, row)) {
    const adjustment = adjustmentAmount(longevity.table(birthYear), Math.round(age), cohortRules, rules) / rules.g;
    pension += Math.max(0, privateAfp(afpBalance(scope, row), ratio, cohortRules, rules) - adjustment);
  }
  if (cohortRules.publicReformed && qualifiesForPublicAfp(scope, row))
    pension += publicAfp(afpBalance(scope, row), divisor, rules);
  return pension * rules.g >= earlyWithdrawalThreshold(newSystemShare, rules);
}
