import { Scratch } from "../../../engine/index.js";
import {
  basicPension,
  disabilityPoints,
  insuranceShare,
  lesser,
  nearest,
  pensionPoints,
  supplementaryPension,
} from "../../../rules/index.js";
import type { Scope } from "../person.js";
import { assumedIncome, earnedPoints, HUNDREDTHS, inThousandths, isYoungDisabled, pointYears } from "../rights.js";
import { creditedDegree, earnsOnOldAfp, hasCared, type WorkingYear } from "./national.js";

const pointScratch = new Scratch<Int32Array>(Int32Array);

/** The new system has no points, but the old disability and survivors' pensions need them of every cohort. */
export function accruePoints({ scope, rows, incomes }: WorkingYear): void {
  const { cohort, rules } = scope;
  const hundredths = pointScratch.take(rows.length);
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    const earned = pensionPoints(incomes[row - cohort.start], hasCared(scope, row), rules);
    const points = withCreditedPoints(scope, row, earned);
    hundredths[index] = nearest(points * HUNDREDTHS);
  }
  for (let index = 0; index < rows.length; index++)
    if (hundredths[index] > 0) addPoints(scope, rows[index], hundredths[index]);
}

/** The disabled and those on old AFP are credited the points of their assumed income, and work adds none beyond it. */
function withCreditedPoints(scope: Scope, row: number, earned: number): number {
  const { cohort, rules } = scope;
  if (earnsOnOldAfp(scope, row)) return Math.max(earned, pensionPoints(assumedIncome(scope, row), false, rules));
  const degree = creditedDegree(scope, row);
  if (degree === 0 || cohort.age > rules.insurance.lastAge) return earned;
  const assumed = assumedIncome(scope, row);
  const young = isYoungDisabled(scope, row);
  const credited = earned + disabilityPoints(assumed, degree, young, rules);
  return Math.max(earned, Math.min(credited, disabilityPoints(assumed, 1, young, rules)));
}

/** Counts the year, and sorts its points in among the best if they beat the worst of those. */
function addPoints({ account, year, rules }: Scope, row: number, points: number): void {
  const { bestPoints } = account;
  // The slots beyond the years so far are empty.
  let slot = Math.min(rules.supplementary.bestYears - 1, pointYears(account, row)) | 0;
  if (year < rules.supplementary.firstLateYear) account.earlyPointYears[row]++;
  else account.latePointYears[row]++;
  let lower = bestPoints[slot];
  const dropped = lower[row];
  if (points <= dropped) return;
  for (; slot > 0; slot--) {
    const higher = bestPoints[slot - 1];
    if (higher[row] >= points) break;
    lower[row] = higher[row];
    lower = higher;
  }
  lower[row] = points;
  const covered = rules.supplementary.overcompensatedPoints * HUNDREDTHS;
  account.bestPointSum[row] += points - dropped;
  account.coveredPointSum[row] += lesser(points, covered) - lesser(dropped, covered);
}

/** Notes what the old system had given by the year up to which it is guaranteed. */
export function guaranteeRights({ scope: { account, cohort, year, rules, cohortRules } }: WorkingYear): void {
  if (year !== rules.accrual.rightsGuaranteedTo) return;
  for (let row = cohort.start; row < cohort.end; row++) {
    const basic = basicPension(rules.basic.coupleRate, insuranceShare(account.insuranceYears[row], rules), rules);
    const supplementary = supplementaryPension(earnedPoints(account, row, rules), cohortRules, rules);
    account.guaranteedRights[row] = inThousandths((basic + supplementary) / rules.g);
  }
}
