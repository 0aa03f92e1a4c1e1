import { type Rows, Scratch } from "../../../engine/index.js";
import { isImmigrant } from "../../../projection/dimensions.js";
import { accrual, earnsCareCredit, isPensionableAge, withCare, withDisability } from "../../../rules/index.js";
import { NO_BENEFIT } from "../../disability/attributes.js";
import { ASSESSMENT_SCHEME, OLD_AFP } from "../account.js";
import { hasStoppedWork } from "../choices.js";
import type { Scope } from "../person.js";
import { assumedIncome, inThousandths, isYoungDisabled } from "../rights.js";

/** A resident cohort's year in one system. Its amounts are in kroner, by place in the cohort. */
export interface WorkingYear {
  readonly scope: Scope;
  readonly rows: Rows;
  /** Income from work, as this system counts it. */
  readonly earnings: Float64Array;
  /** Pensionable income. */
  readonly incomes: Float64Array;
}

const [earningScratch, incomeScratch] = [0, 1].map(() => new Scratch<Float64Array>(Float64Array));

/** The next call overwrites the amounts. */
export function workingYear(scope: Scope, rows: Rows): WorkingYear {
  const { account, person, cohort, rules, toKroner } = scope;
  const { incomeFactor, incomeFirstAge, incomeLastAge } = rules.experiment;
  const factor = cohort.age >= incomeFirstAge && cohort.age <= incomeLastAge ? incomeFactor : 1;
  const [earnings, incomes] = [earningScratch.take(cohort.size), incomeScratch.take(cohort.size)];
  for (let place = 0, row = cohort.start; row < cohort.end; place++, row++) {
    const allowance = account.benefitScheme[row] === ASSESSMENT_SCHEME ? account.benefit[row] * toKroner : 0;
    earnings[place] = person.labourIncome[row] * toKroner * factor;
    incomes[place] = earnings[place] + allowance;
  }
  if (!isPensionableAge(cohort.age, rules)) incomes.fill(0);
  return { scope, rows, earnings, incomes };
}

/** Those who enter with no past have been insured for as long as they have lived in the country. */
export function openAccount({ account, person, cohort, year, rules }: Scope, row: number): void {
  const arrivalAge = isImmigrant(person.background[row]) ? person.firstImmigrationYear[row] - cohort.birthYear : 0;
  const lastAge = Math.min(year - cohort.birthYear, rules.insurance.lastAge + 1);
  account.insuranceYears[row] = Math.max(0, lastAge - Math.max(arrivalAge, rules.insurance.firstAge));
}

export function countInsuranceYear({ account: { insuranceYears }, cohort, rules }: Scope): void {
  if (cohort.age < rules.insurance.firstAge || cohort.age > rules.insurance.lastAge) return;
  for (let row = cohort.start; row < cohort.end; row++) insuranceYears[row]++;
}

/** The law gives the credit to one parent, and to the mother unless they agree otherwise. */
export function hasCared({ person, cohort, year, rules }: Scope, row: number): boolean {
  return cohort.sex === "female" && earnsCareCredit(cohort.age, year - person.youngestChildYear[row], rules);
}

/** The degree of disability that earns rights in this year. */
export function creditedDegree({ person, cohort: { age }, rules, cohortRules }: Scope, row: number): number {
  const counts = age <= rules.insurance.lastAge || age <= cohortRules.lastDisabledAccrualAge;
  return counts ? person.degreeBeforePension[row] / 100 : 0;
}

export function earnsOnOldAfp({ account, cohort, rules }: Scope, row: number): boolean {
  return account.afpScheme[row] === OLD_AFP && cohort.age <= rules.insurance.lastAge;
}

/** The pension balance, and the base of lifelong AFP. */
export function accrueBalances({ scope, rows, incomes }: WorkingYear): void {
  const { account, person, cohort, rules, cohortRules } = scope;
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    const degree = cohort.age <= cohortRules.lastDisabledAccrualAge ? creditedDegree(scope, row) : 0;
    let base = incomes[row - cohort.start];
    if (degree > 0) {
      const assumed = assumedIncome(scope, row, rules.accrual.ceiling);
      base = withDisability(base, assumed, degree, isYoungDisabled(scope, row), rules);
    }
    base = withCare(base, hasCared(scope, row), rules);
    if (!(base > 0)) continue;
    const rate = (person.toiler[row] && cohortRules.toilerAccrualRate) || rules.accrual.rate;
    account.balance[row] += accrual(base, rules, rate) / rules.g;
    if (cohort.age <= rules.afp.lastAccrualAge) account.afpBase[row] += accrual(base, rules, 1) / rules.g;
  }
}

const [healthyScratch, laterScratch] = [0, 1].map(() => new Scratch<Int32Array>(Int32Array));

/** Those who are well and have not stopped work get the year's income as their latest, and the others move down. */
export function rememberIncomes({ scope, incomes }: WorkingYear): void {
  const { account, person, cohort, rules } = scope;
  const [healthy, later] = [healthyScratch.take(cohort.size), laterScratch.take(cohort.size)];
  let count = 0;
  for (let row = cohort.start; row < cohort.end; row++) {
    const isIll = person.disabilityStatus[row] !== NO_BENEFIT || creditedDegree(scope, row) > 0;
    if (isIll || earnsOnOldAfp(scope, row) || hasStoppedWork(person, row)) continue;
    healthy[count] = row;
    later[count++] = inThousandths(incomes[row - cohort.start] / rules.g);
  }
  for (const slot of account.recentIncomes) {
    for (let at = 0; at < count; at++) {
      const earlier = slot[healthy[at]];
      slot[healthy[at]] = later[at];
      later[at] = earlier;
    }
  }
}
