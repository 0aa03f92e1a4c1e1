import {
  disabilityBase,
  finalPoints,
  type Kroner,
  lesser,
  nearest,
  type PointRecord,
  pensionPoints,
  type Rules,
  supplementaryPension,
} from "../../rules/index.js";
import { type Account, INCOME_SLOTS } from "./account.js";
import type { Scope } from "./person.js";

/** Reading a person's rights off the running balances. The arrays and record that come back are used again. */

export const HUNDREDTHS = 100;
export const THOUSANDTHS = 1000;
const INT16_MOST = 32_767;

export const inThousandths = (amounts: number): number => Math.min(INT16_MOST, nearest(amounts * THOUSANDTHS));

const incomes = new Float64Array(INCOME_SLOTS);
const record: PointRecord = { finalPoints: 0.5, coveredPoints: 0.5, earlyYears: 0, lateYears: 0 };

/** In basic amounts, the latest first. */
export function recentIncomes(account: Account, row: number): Float64Array {
  for (let slot = 0; slot < INCOME_SLOTS; slot++) incomes[slot] = account.recentIncomes[slot][row] / THOUSANDTHS;
  return incomes;
}

/** The income that someone would have had but for illness, death or early retirement (antatt inntekt). */
export function assumedIncome(
  { account, rules }: Scope,
  row: number,
  ceiling = rules.points.assumedIncomeCeiling,
): Kroner {
  return disabilityBase(recentIncomes(account, row), rules, ceiling);
}

export function pointYears(account: Account, row: number): number {
  return account.earlyPointYears[row] + account.latePointYears[row];
}

export function earnedPoints(account: Account, row: number, rules: Rules): PointRecord {
  const years = pointYears(account, row);
  record.finalPoints = finalPoints(account.bestPointSum[row] / HUNDREDTHS, years, rules);
  record.coveredPoints = finalPoints(account.coveredPointSum[row] / HUNDREDTHS, years, rules);
  record.earlyYears = account.earlyPointYears[row];
  record.lateYears = account.latePointYears[row];
  return record;
}

/** The supplementary pension with future points: those of the assumed income, from `firstYear` through the age of 66. */
export function projectedSupplementary(
  scope: Scope,
  row: number,
  birthYear: number,
  firstYear: number,
  leastPoints = 0,
): Kroner {
  const { account, rules, system } = scope;
  const cohort = system.law.forCohort(birthYear);
  const points = Math.max(leastPoints, pensionPoints(assumedIncome(scope, row), false, rules));
  const futureYears = points > 0 ? Math.max(0, birthYear + rules.insurance.lastAge + 1 - firstYear) : 0;
  const earned = earnedPoints(account, row, rules);
  if (futureYears === 0) return supplementaryPension(earned, cohort, rules);

  const { bestYears, firstLateYear, overcompensatedPoints } = rules.supplementary;
  let sum = 0;
  let covered = 0;
  for (let taken = 0, slot = 0, future = futureYears; taken < bestYears; taken++) {
    let best = account.bestPoints[slot][row] / HUNDREDTHS;
    if (future > 0 && points >= best) {
      best = points;
      future--;
    } else slot++;
    sum += best;
    covered += lesser(overcompensatedPoints, best);
  }
  const earlyYears = Math.min(futureYears, Math.max(0, firstLateYear - firstYear));
  earned.earlyYears += earlyYears;
  earned.lateYears += futureYears - earlyYears;
  earned.finalPoints = finalPoints(sum, earned.earlyYears + earned.lateYears, rules);
  earned.coveredPoints = finalPoints(covered, earned.earlyYears + earned.lateYears, rules);
  return supplementaryPension(earned, cohort, rules);
}

/** Whether the person's disability began so early that the higher minimum applies. */
export function isYoungDisabled({ person, rules }: Scope, row: number): boolean {
  return person.onsetAge[row] < rules.disability.youngBeforeAge;
}
