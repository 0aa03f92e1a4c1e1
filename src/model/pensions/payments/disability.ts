import { NOBODY } from "../../../engine/index.js";
import {
  assessmentAllowance,
  assessmentBase,
  basicRate,
  childSupplement,
  disabilityBase,
  disabilityBenefit,
  disabilityMinimum,
  fullDisabilityBenefit,
  incomeBeforeDisability,
  incomeLimit,
  insuranceShare,
  type Kroner,
  unreformedPension,
} from "../../../rules/index.js";
import type { Scope } from "../person.js";
import { isYoungDisabled, pointYears, recentIncomes } from "../rights.js";
import { insuredWithFutureTime, supplementaryWithFuturePoints } from "./future-time.js";
import { partnerOf } from "./partners.js";
import { isExportLimited } from "./stocks.js";

export function workAssessment({ account, cohort, rules }: Scope, row: number): Kroner {
  const incomes = recentIncomes(account, row);
  return assessmentAllowance(assessmentBase(incomes[0], incomes[1], incomes[2], rules), cohort.age, rules);
}

/** Disability benefit, or before 2015 disability pension, at a yearly rate. */
export function disability(scope: Scope, row: number): Kroner {
  const { account, person, cohort, rules, year } = scope;
  const degree = person.degreeBeforePension[row] / 100;
  const onset = person.disabilityYear[row];
  const young = isYoungDisabled(scope, row);
  const years = isExportLimited(scope, row) ? pointYears(account, row) : insuredWithFutureTime(scope, row, onset);
  const insured = insuranceShare(years, rules);
  if (!rules.disability.reformed) {
    const supplementary = supplementaryWithFuturePoints(scope, row, onset, young ? rules.points.youngDisabled : 0);
    return degree * unreformedPension(basicRate(partnerOf(scope, row), rules), supplementary, insured, rules);
  }
  const single = person.partner[row] === NOBODY;
  const incomes = recentIncomes(account, row);
  const minimum = disabilityMinimum(single, young && cohort.age >= rules.disability.youngFromAge, rules);
  const full = fullDisabilityBenefit(disabilityBase(incomes, rules), minimum, insured, rules);
  const before = incomeBeforeDisability(disabilityBase(incomes, rules, Number.POSITIVE_INFINITY), single, young, rules);
  const yearsOnBenefit = year - onset;
  // The earnings of the first year came before the benefit.
  const earnings = yearsOnBenefit === 0 ? 0 : person.labourIncome[row] * scope.toKroner;
  const benefit = disabilityBenefit(
    full,
    degree,
    earnings,
    before,
    incomeLimit(before, degree, yearsOnBenefit, rules),
    rules,
  );
  return benefit > 0 ? benefit + forChild(scope, row, benefit + earnings, insured) : 0;
}

/** The model knows only the youngest child's age, so the supplement is that of one child. */
function forChild(
  { person, people, year, rules, toKroner }: Scope,
  row: number,
  income: Kroner,
  insured: number,
): Kroner {
  if (year - person.youngestChildYear[row] >= rules.childSupplement.endAge) return 0;
  const hasPartner = person.partner[row] !== NOBODY;
  const partners = hasPartner ? (person.labourIncome[people.rowOf(person.partner[row])] ?? 0) * toKroner : 0;
  return childSupplement(1, hasPartner, income + partners, insured, rules);
}
