import { addOnAccrual, conditionalAccrual, type Kroner, premium } from "../../../rules/index.js";
import { isPrivate, isPublic } from "../../sector/attributes.js";
import type { Scope } from "../person.js";
import type { PremiumRates } from "../private-plans.js";
import { inThousandths, THOUSANDTHS } from "../rights.js";
import type { WorkingYear } from "./national.js";

export function accrueOccupationally({ scope, rows, earnings }: WorkingYear, rates: PremiumRates): void {
  for (let index = 0; index < rows.length; index++)
    accrueAtWork(scope, rows[index], earnings[rows[index] - scope.cohort.start], rates);
}

/** A year of work in an employer's scheme. */
function accrueAtWork(scope: Scope, row: number, salary: Kroner, rates: PremiumRates): void {
  const { account, person, cohort, year, rules, cohortRules } = scope;
  const employer = person.sector[row];
  if (!person.working[row]) return;
  if (isPrivate(employer)) {
    if (account.payoutYears[row] > 0) return;
    const kind = person.premiumClass[row];
    account.privateCapital[row] += premium(salary, rates.ordinary[kind], rates.upper[kind], rules) / rules.g;
  }
  if (!isPublic(employer) || account.publicStartYear[row] > 0) return;
  if (cohortRules.publicReformed && year >= rules.addOn.firstYear) {
    account.addOnBalance[row] += addOnAccrual(salary, rules) / rules.g;
    if (cohort.age <= rules.afp.lastAccrualAge)
      account.conditionalBalance[row] += conditionalAccrual(salary, rules) / rules.g;
    return;
  }
  account.firstGrossAge[row] ||= cohort.age;
  account.grossYears[row]++;
  if (year < rules.gross.guaranteeYear) account.earlyGrossYears[row]++;
  // The scheme counts the pay of a full year, which the last part-year or a reduced post before retirement is not.
  const usual = Math.max(salary / rules.g, account.recentIncomes[0][row] / THOUSANDTHS);
  account.grossSalary[row] = inThousandths(usual);
}

/** Private capital earns its return, which is counted against the growth of wages. */
export function growCapital({ account, cohort, rules, year, system }: Scope): void {
  const growth = ((1 + rules.economy.return) * system.law.inYear(year - 1).g) / rules.g;
  for (let row = cohort.start; row < cohort.end; row++) account.privateCapital[row] *= growth;
}
