import { NO_ROW } from "../../../engine/index.js";
import {
  accruedRightsRatio,
  accruedRightsSupplement,
  drawn,
  insuranceShare,
  pensionFloor,
  type Rules,
  SINGLE,
  shieldingSupplement,
  stockOf,
  withInheritedRights,
} from "../../../rules/index.js";
import { hasStoppedWork } from "../choices.js";
import { lateSpouseOf, type Scope } from "../person.js";
import { pointYears, THOUSANDTHS } from "../rights.js";
import { FULL_GRADE, gradeOf } from "./claim.js";
import { type Retirement, rulesAtStart, yearOfAge } from "./retirement-scope.js";
import { isExportLimited, newStock, oldInsuranceYears, oldStock, ownSupplementary } from "./stocks.js";
import { deceasedSupplementary } from "./survivors.js";

/**
 * A pensioner's old-age pension at a yearly rate, in basic amounts. The account keeps the pension of a single resident,
 * through later accrual and changes of grade. A partner, inherited rights and life abroad then scale it by what they do
 * to the stock, as a recalculation from the first withdrawal would.
 */
export function oldAgePension(retirement: Retirement, row: number, partner: number): number {
  const { scope, ratioAt67, divisorAt67, index } = retirement;
  const { account, cohortRules, rules, cohort } = scope;
  const share = cohortRules.newSystemShare;
  const startAge = account.startAge[row] / 12;
  const then = rulesAtStart(scope, startAge);
  const supplementary = share < 1 ? ownSupplementary(scope, row, then) : 0;
  const oldYears = oldInsuranceYears(scope, row);
  const years = account.insuranceYears[row];
  const ownOld = share < 1 ? oldStock(scope, then, SINGLE, supplementary, oldYears, ratioAt67) : 0;
  const ownNew = share > 0 ? newStock(then, SINGLE, account.balance[row], years, divisorAt67) : 0;
  settle(retirement, row, ownOld, ownNew);

  const limited = isExportLimited(scope, row);
  const late = lateSpouseOf(scope, row);
  let pension = 0;
  if (share < 1) {
    let stock =
      partner === SINGLE && !limited
        ? ownOld
        : oldStock(scope, then, partner, supplementary, limited ? pointYears(account, row) : oldYears, ratioAt67);
    if (late !== NO_ROW && !limited) stock += inheritedGain(retirement, row, late, then, supplementary, stock);
    const old =
      stock *
      (ownOld > 0
        ? (account.oldInPayment[row] * index) / ownOld
        : Number(account.grade[row] === FULL_GRADE) / ratioAt67);
    const shielded = scope.year >= cohortRules.shieldingFrom ? cohortRules.shielding : 0;
    pension +=
      (1 - share) *
      (old + shieldingSupplement(shielded, scope.person.degreeBeforePension[row] / 100, old * ratioAt67, ratioAt67));
  }
  if (ownNew > 0) {
    const inherits = late !== NO_ROW && rules.experiment.inheritedBalances;
    const balance = inherits
      ? withInheritedRights(account.balance[row], account.balance[late], rules)
      : account.balance[row];
    const stock =
      partner === SINGLE && !limited && !inherits
        ? ownNew
        : newStock(then, partner, balance, limited ? 0 : years, divisorAt67);
    pension += (share * stock * account.newInPayment[row] * index) / ownNew;
  }

  if (
    cohortRules.wornOutSupplement > 0 &&
    startAge < cohortRules.earliestAge + 1 &&
    hasStoppedWork(scope.person, row)
  ) {
    pension += cohortRules.wornOutSupplement;
  }
  if (cohort.age < cohortRules.normalAge || account.grade[row] < FULL_GRADE) return pension;
  if (share > 0)
    pension += guaranteeOfRights(
      retirement,
      row,
      (1 - share) * drawn(ownOld, 1, ratioAt67) + share * drawn(ownNew, 1, divisorAt67),
    );
  return limited
    ? pension
    : Math.max(pension, pensionFloor(partner, insuranceShare(oldYears, then), share, rules) / rules.g);
}

/** Takes new stock into the account. It joins the pension at once on a full grade, and otherwise when the grade changes. */
function settle(retirement: Retirement, row: number, old: number, later: number): void {
  const { scope, longevity, index } = retirement;
  const { account, cohortRules } = scope;
  const grade = gradeOf(scope, row);
  const isFirst = account.grade[row] === 0;
  const changed = grade !== account.grade[row];
  if (!changed && old === account.oldCounted[row] && later === account.newCounted[row]) return;
  account.oldNotDrawn[row] += old - account.oldCounted[row];
  account.newNotDrawn[row] += later - account.newCounted[row];
  account.oldCounted[row] = old;
  account.newCounted[row] = later;
  account.grade[row] = grade;
  if (!changed && grade < FULL_GRADE) return;

  const { birthYear, newSystemShare } = cohortRules;
  const age = account.startAge[row] / 12;
  if (newSystemShare < 1) {
    const ratio = isFirst ? longevity.ratio(birthYear, age) : retirement.ratioNow;
    redraw(account.oldInPayment, account.oldNotDrawn, row, grade / FULL_GRADE, ratio, index);
  }
  if (newSystemShare > 0) {
    const divisor = isFirst ? longevity.divisor(birthYear, age) : retirement.divisorNow;
    redraw(account.newInPayment, account.newNotDrawn, row, grade / FULL_GRADE, divisor, index);
  }
}

function redraw(
  inPayment: Float64Array,
  notDrawn: Float64Array,
  row: number,
  grade: number,
  divisor: number,
  index: number,
): void {
  const stock = stockOf(inPayment[row] * index, notDrawn[row], divisor);
  inPayment[row] = Math.max(0, drawn(stock, grade, divisor)) / index;
  notDrawn[row] = stock * (1 - grade);
}

/** What the late spouse's points and insurance time add to the stock. For later cohorts it is frozen in kroner. */
function inheritedGain(
  { scope, ratioAt67 }: Retirement,
  row: number,
  late: number,
  then: Rules,
  own: number,
  stock: number,
): number {
  const { rules, system, year, cohort } = scope;
  const supplementary = withInheritedRights(own, deceasedSupplementary(scope, late) / rules.g, rules);
  const years = Math.max(oldInsuranceYears(scope, row), oldInsuranceYears(scope, late));
  const gain = oldStock(scope, then, SINGLE, supplementary, years, ratioAt67) - stock;
  const { frozenFrom, firstFrozenCohort } = rules.survivor;
  return year >= frozenFrom && cohort.birthYear >= firstFrozenCohort
    ? (gain * system.law.inYear(frozenFrom - 1).g) / rules.g
    : gain;
}

function guaranteeOfRights({ scope, index }: Retirement, row: number, pensionAt67: number): number {
  const guaranteed = scope.account.guaranteedRights[row] / THOUSANDTHS;
  // The ratio number is never below 1, so most need no more than this comparison.
  if (guaranteed <= pensionAt67) return 0;
  const { system, cohortRules }: Scope = scope;
  const supplement = accruedRightsSupplement(
    guaranteed,
    accruedRightsRatio(cohortRules.birthYear, system.law),
    pensionAt67,
  );
  return (supplement * index) / system.pensionIndex(yearOfAge(scope, cohortRules.normalAge));
}
