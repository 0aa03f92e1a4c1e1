import { birthYearOf, NO_ROW } from "../../../engine/index.js";
import { coupleSupplement, insuranceShare } from "../../../rules/index.js";
import type { Scope } from "../person.js";
import { FULL_GRADE } from "./claim.js";
import { oldInsuranceYears } from "./stocks.js";

/** Rows, each followed by what is to be added to its old-age pension. */
export type Supplements = number[];

/** What two partners who have both had a full pension all year lack of the level that they are assured together. */
export function findCoupleSupplements(scope: Scope): Supplements {
  const { account, person, people, cohort, rules, cohortRules, toKroner, year } = scope;
  const found: Supplements = [];
  if (!rules.basic.minimumLevels || cohortRules.newSystemShare === 1 || cohort.age <= cohortRules.normalAge)
    return found;
  const most = (2 * rules.minimum.ordinary) / toKroner;
  for (let row = cohort.start; row < cohort.end; row++) {
    const other =
      account.grade[row] === FULL_GRADE && account.oldAge[row] < most ? people.rowOf(person.partner[row]) : NO_ROW;
    if (other === NO_ROW || account.grade[other] !== FULL_GRADE) continue;
    const together = account.oldAge[row] + account.oldAge[other];
    const othersAge = year - birthYearOf(people.cohortOf(person.partner[row]));
    if (together >= most || othersAge <= cohortRules.normalAge || (othersAge - 1) * 12 < account.startAge[other])
      continue;
    if ((cohort.age - 1) * 12 < account.startAge[row]) continue;
    const own = insuranceShare(oldInsuranceYears(scope, row), rules);
    const others = insuranceShare(oldInsuranceYears(scope, other), rules);
    found.push(
      row,
      ((1 - cohortRules.newSystemShare) * coupleSupplement(together * toKroner, own, others, rules)) / toKroner,
    );
  }
  return found;
}
