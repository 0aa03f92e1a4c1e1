import { isImmigrant } from "../../../projection/dimensions.js";
import {
  accrual,
  basicPension,
  disabilityPoints,
  earnsCareCredit,
  insuranceShare,
  isPensionableAge,
  type Kroner,
  lesser,
  nearest,
  pensionPoints,
  supplementaryPension,
  withCare,
  withDisability,
} from "../../../rules/index.js";
import { NO_BENEFIT } from "../../disability/attributes.js";
import { ASSESSMENT_SCHEME, INCOME_SLOTS, OLD_AFP } from "../account.js";
import { hasStoppedWork } from "../choices.js";
import type { Scope } from "../person.js";
import { assumedIncome, earnedPoints, HUNDREDTHS, inThousandths, isYoungDisabled, pointYears } from "../rights.js";

/** Those who enter with no past have been insured for as long as they have lived in the country. */
export function openAccount({ account, person, cohort, year, rules }: Scope, row: number): void {
  const arrivalAge = isImmigrant(person.background[row]) ? person.firstImmigrationYear[row] - cohort.birthYear : 0;
  const lastAge = Math.min(year - cohort.birthYear, rules.insurance.lastAge + 1);
  account.insuranceYears[row] = Math.max(0, lastAge - Math.max(arrivalAge, rules.insurance.firstAge));
}

/** The year's income from work in kroner, as this system counts it. */
export function countedEarnings({ person, cohort, rules, toKroner }: Scope, row: number): Kroner {
  const { incomeFactor, incomeFirstAge, incomeLastAge } = rules.experiment;
  return (
    person.labourIncome[row] *
    toKroner *
    (cohort.age >= incomeFirstAge && cohort.age <= incomeLastAge ? incomeFactor : 1)
  );
}

/** A resident's year in the National Insurance: insurance time, pension points and the pension balance. */
export function accrueNationally(scope: Scope, row: number, earnings: Kroner): void {
  const { account, person, cohort, year, rules, cohortRules } = scope;
  const { age } = cohort;
  if (age >= rules.insurance.firstAge && age <= rules.insurance.lastAge) account.insuranceYears[row]++;
  if (!rules.insurance.inForce) return;

  const allowance = account.benefitScheme[row] === ASSESSMENT_SCHEME ? account.benefit[row] * scope.toKroner : 0;
  const income = isPensionableAge(age, rules) ? earnings + allowance : 0;
  // The law gives the credit to one parent, and to the mother unless they agree otherwise.
  const cared = cohort.sex === "female" && earnsCareCredit(age, year - person.youngestChildYear[row], rules);
  const degree =
    age <= rules.insurance.lastAge || age <= cohortRules.lastDisabledAccrualAge
      ? person.degreeBeforePension[row] / 100
      : 0;
  const onOldAfp = account.afpScheme[row] === OLD_AFP && age <= rules.insurance.lastAge;

  // The new system has no points, but the old disability and survivors' pensions need them of every cohort.
  const points = withCreditedPoints(scope, row, pensionPoints(income, cared, rules), degree, onOldAfp);
  if (points > 0) addPoints(scope, row, nearest(points * HUNDREDTHS) | 0);

  let base = income;
  if (degree > 0 && age <= cohortRules.lastDisabledAccrualAge) {
    base = withDisability(
      base,
      assumedIncome(scope, row, rules.accrual.ceiling),
      degree,
      isYoungDisabled(scope, row),
      rules,
    );
  }
  base = withCare(base, cared, rules);
  if (base > 0) {
    const rate = (person.toiler[row] && cohortRules.toilerAccrualRate) || rules.accrual.rate;
    account.balance[row] += accrual(base, rules, rate) / rules.g;
    if (age <= rules.afp.lastAccrualAge) account.afpBase[row] += accrual(base, rules, 1) / rules.g;
  }

  if (year === rules.accrual.rightsGuaranteedTo) guaranteeRights(scope, row);
  if (person.disabilityStatus[row] === NO_BENEFIT && degree === 0 && !onOldAfp && !hasStoppedWork(person, row)) {
    rememberIncome(scope, row, inThousandths(income / rules.g));
  }
}

function rememberIncome({ account }: Scope, row: number, income: number): void {
  for (let slot = 0, later = income; slot < INCOME_SLOTS; slot++) {
    const incomes = account.recentIncomes[slot];
    const earlier = incomes[row];
    incomes[row] = later;
    later = earlier;
  }
}

/** The disabled and those on old AFP are credited the points of their assumed income, and work adds none beyond it. */
function withCreditedPoints(scope: Scope, row: number, earned: number, degree: number, onOldAfp: boolean): number {
  const { cohort, rules } = scope;
  if (onOldAfp) return Math.max(earned, pensionPoints(assumedIncome(scope, row), false, rules));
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

function guaranteeRights({ account, rules, cohortRules }: Scope, row: number): void {
  const basic = basicPension(rules.basic.coupleRate, insuranceShare(account.insuranceYears[row], rules), rules);
  account.guaranteedRights[row] = inThousandths(
    (basic + supplementaryPension(earnedPoints(account, row, rules), cohortRules, rules)) / rules.g,
  );
}
