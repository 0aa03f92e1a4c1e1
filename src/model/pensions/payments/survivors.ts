import { birthYearOf, isDead, NO_ROW } from "../../../engine/index.js";
import {
  adjustmentAllowance,
  allowanceReduction,
  childPension,
  expectedIncome,
  insuranceShare,
  type Kroner,
  survivorPension,
  withFutureTime,
} from "../../../rules/index.js";
import { lateSpouseOf, type Scope } from "../person.js";
import { projectedSupplementary } from "../rights.js";
import { MID_YEAR } from "./retirement-scope.js";

const birthYearAt = ({ people, person }: Scope, row: number): number => birthYearOf(people.cohortOf(person.id[row]));

/** The supplementary pension that the deceased in this row would have had. */
export function deceasedSupplementary(scope: Scope, row: number): Kroner {
  return projectedSupplementary(scope, row, birthYearAt(scope, row), scope.person.deathYear[row]);
}

function deceasedInsurance(scope: Scope, row: number): number {
  const { account, person, rules } = scope;
  return insuranceShare(
    withFutureTime(account.insuranceYears[row], person.deathYear[row] - birthYearAt(scope, row), rules),
    rules,
  );
}

/** The year's benefit of a widow or widower who has no pension of their own. */
export function survivorBenefit(scope: Scope, row: number): Kroner {
  const late = lateSpouseOf(scope, row);
  if (late === NO_ROW) return 0;
  const { person, rules, year, cohort, system } = scope;
  const { survivor } = rules;
  const deathYear = person.deathYear[late];
  if (person.children[row] === 0 && deathYear - person.unionYear[row] < survivor.marriageYears) return 0;
  const income = person.labourIncome[row] * scope.toKroner;
  const hasLowIncome = income <= survivor.lowIncome * rules.g;
  const insured = deceasedInsurance(scope, late);
  const share = deathYear === year ? MID_YEAR : 1;
  const isReformedIn = (then: number): boolean => system.law.inYear(then).survivor.reformed > 0;
  const allowance = Math.max(0, adjustmentAllowance(insured, rules) - allowanceReduction(income, 12, rules));

  if (isReformedIn(deathYear)) {
    const left = deathYear + survivor.years - year;
    if (left > 0 || (hasLowIncome && cohort.birthYear <= survivor.lastLastingCohort)) return share * allowance;
    return left === 0 ? MID_YEAR * allowance : 0;
  }
  const hasRunOut = isReformedIn(year - survivor.years);
  if (hasRunOut && !(hasLowIncome && cohort.birthYear <= survivor.lastKeptCohort)) return 0;
  if (hasRunOut && survivor.keptAtNewRate) return allowance;
  return (
    share *
    survivorPension(deceasedSupplementary(scope, late), insured, expectedIncome(income, cohort.age, rules), rules)
  );
}

/** The year's pension of a child who has lost a parent. All that parent's children are taken to share it. */
export function orphansPension(scope: Scope, row: number): Kroner {
  const { person, people, rules, year } = scope;
  const motherIsDead = isDead(people.cohortOf(person.mother[row]));
  const fatherIsDead = isDead(people.cohortOf(person.father[row]));
  if (!motherIsDead && !fatherIsDead) return 0;
  const late = people.rowOf(fatherIsDead ? person.father[row] : person.mother[row]);
  const pension = childPension(
    Math.max(1, person.children[late]),
    Number(motherIsDead) + Number(fatherIsDead),
    deceasedInsurance(scope, late),
    rules,
  );
  return person.deathYear[late] === year ? MID_YEAR * pension : pension;
}
