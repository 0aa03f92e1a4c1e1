import {
  adjustmentAmount,
  basicRate,
  compensationSupplement,
  grossPension,
  insuranceShare,
  oldAfp,
  previousIncome,
  privateAfp,
  publicAfp,
  serviceShare,
  unreformedPension,
} from "../../../rules/index.js";
import { isPublic } from "../../sector/attributes.js";
import { OLD_AFP, PRIVATE_AFP, PUBLIC_AFP } from "../account.js";
import type { Scope } from "../person.js";
import { recentIncomes, THOUSANDTHS } from "../rights.js";
import { afpBalance, qualifiesForPrivateAfp, qualifiesForPublicAfp } from "./claim.js";
import { insuredWithFutureTime, supplementaryWithFuturePoints } from "./future-time.js";
import { partnerOf } from "./partners.js";
import { MID_YEAR, type Retirement, shareAfter } from "./retirement-scope.js";

/** Starts lifelong AFP together with the old-age pension, for those who qualify. */
export function claimLifelongAfp({ scope, longevity, index }: Retirement, row: number): void {
  const { account, rules, cohortRules, system, year } = scope;
  const { birthYear, normalAge } = cohortRules;
  if (account.afpScheme[row] === OLD_AFP) return;
  const age = Math.min(account.startAge[row] / 12, rules.afp.latestAge);
  if (cohortRules.publicReformed && qualifiesForPublicAfp(scope, row)) {
    account.afpScheme[row] = PUBLIC_AFP;
    account.afpInPayment[row] = publicAfp(afpBalance(scope, row), longevity.divisor(birthYear, age), rules) / index;
  } else if (rules.afp.privateReformed && cohortRules.privateAfpShare > 0 && qualifiesForPrivateAfp(scope, row)) {
    const [table, wholeAge] = [longevity.table(birthYear), Math.round(age)];
    const full = privateAfp(afpBalance(scope, row) * rules.g, longevity.ratio(birthYear, age), cohortRules, rules);
    const lifelong = Math.max(0, full - (age < normalAge ? adjustmentAmount(table, wholeAge, cohortRules, rules) : 0));
    const wageIndex = rules.g / system.law.inYear(rules.afp.compensationYear).g;
    account.afpScheme[row] = PRIVATE_AFP;
    account.afpInPayment[row] = lifelong / rules.g / system.privateAfpIndex(year);
    account.afpFrozen[row] = Math.round(
      compensationSupplement(lifelong, wageIndex, table, wholeAge, cohortRules, rules),
    );
  }
}

/** The year's lifelong AFP in basic amounts. `share` is the part of the year since the old-age pension began. */
export function lifelongAfp({ scope, index }: Retirement, row: number, share: number): number {
  const { account, rules, system, year, cohortRules } = scope;
  if (account.afpScheme[row] === PUBLIC_AFP) return share * account.afpInPayment[row] * index;
  if (account.afpScheme[row] !== PRIVATE_AFP) return 0;
  const early = Math.max(0, share - shareAfter(scope, cohortRules.normalAge)) * rules.afp.earlySupplement;
  return (
    share * account.afpInPayment[row] * system.privateAfpIndex(year) +
    (share * account.afpFrozen[row] + early) / rules.g
  );
}

/**
 * When old AFP began, or 0. Where a system keeps the old scheme for a sector that has a new one in the life courses,
 * those who qualify take it when they have both chosen a pension and stopped work.
 */
function oldAfpYear(scope: Scope, row: number): number {
  const { person, rules, cohortRules } = scope;
  const chosen = person.earlyRetirementYear[row];
  if (chosen > 0 || person.oldAgePensionYear[row] === 0 || person.retirementYear[row] === 0) return chosen;
  const kept =
    (!rules.afp.privateReformed && qualifiesForPrivateAfp(scope, row)) ||
    (!cohortRules.publicReformed && qualifiesForPublicAfp(scope, row));
  const year = Math.max(person.oldAgePensionYear[row], person.retirementYear[row]);
  return kept && year - cohortRules.birthYear < cohortRules.normalAge ? year : 0;
}

/** The part of the year with old AFP. `before` is the part before the old-age pension begins. */
export function oldAfpShare(scope: Scope, row: number, before: number): number {
  const since = oldAfpYear(scope, row);
  return since === 0 ? 0 : Math.max(0, before - (since === scope.year ? MID_YEAR : 0));
}

/** The year's old AFP in basic amounts. */
export function earlyPension(scope: Scope, row: number, before: number): number {
  const { account, person, rules, cohort, year, toKroner } = scope;
  const share = oldAfpShare(scope, row, before);
  if (share === 0) return 0;
  account.afpScheme[row] = OLD_AFP;
  const onset = oldAfpYear(scope, row);
  const insured = insuranceShare(insuredWithFutureTime(scope, row, onset), rules);
  const pension = unreformedPension(
    basicRate(partnerOf(scope, row), rules),
    supplementaryWithFuturePoints(scope, row, onset),
    insured,
    rules,
  );
  // The earnings of the first year came before the pension.
  const earnings = onset === year ? 0 : person.labourIncome[row] * toKroner;
  const national = oldAfp(pension, previousIncome(recentIncomes(account, row), rules), earnings, rules);
  const mayTakeGross = isPublic(person.sector[row]) && cohort.age >= rules.afp.oldGrossAge && earnings === 0;
  const gross = mayTakeGross
    ? grossPension(
        (account.grossSalary[row] / THOUSANDTHS) * rules.g,
        serviceShare(account.grossYears[row], undefined, rules),
        rules,
      )
    : 0;
  return (share * Math.max(national, gross)) / rules.g;
}
