import type { Longevity, Rules } from "../../../rules/index.js";
import { lesser, positive } from "../../../rules/index.js";
import type { Scope } from "../person.js";

/** Birthdays, deaths and the starts that persons choose are all taken to fall in the middle of their year. */
export const MID_YEAR = 0.5;

/** No system's pensions start this early, so younger cohorts need no life table. */
export const YOUNGEST_PENSIONER = 50;

/** What every old person of one cohort shares in a year. */
export interface Retirement {
  readonly scope: Scope;
  readonly longevity: Longevity;
  readonly ratioAt67: number;
  readonly divisorAt67: number;
  /** At this year's age, for later accrual and changes of grade. */
  readonly ratioNow: number;
  readonly divisorNow: number;
  readonly index: number;
  /** The share of the year that the cohort lives. */
  readonly lived: number;
}

export const livedShare = ({ cohort }: Scope): number => (cohort.status === "dead" ? MID_YEAR : 1);

export function retirementOf(scope: Scope): Retirement {
  const { system, cohort, cohortRules, rules, year } = scope;
  const longevity = system.longevityOf(cohort.sex, rules);
  const { birthYear, normalAge, newSystemShare, reformed } = cohortRules;
  // The cohorts from before the reform have no life table of their own, and nothing that needs one.
  const divisorAt = (age: number): number => (reformed || newSystemShare > 0 ? longevity.divisor(birthYear, age) : 1);
  return {
    scope,
    longevity,
    ratioAt67: longevity.ratio(birthYear, normalAge),
    divisorAt67: divisorAt(normalAge),
    ratioNow: longevity.ratio(birthYear, cohort.age),
    divisorNow: divisorAt(cohort.age),
    index: system.pensionIndex(year),
    lived: livedShare(scope),
  };
}

/** The share of this year that comes after the cohort reaches an age. */
export function shareAfter({ year, cohort }: Scope, age: number): number {
  return positive(lesser(1, year + 1 - (cohort.birthYear + MID_YEAR + age)));
}

export const yearOfAge = ({ cohort }: Scope, age: number): number => Math.floor(cohort.birthYear + MID_YEAR + age);

/** The rules whose minimum rates a pension begins on: those of its start, or of the normal age if that comes first. */
export function rulesAtStart(scope: Scope, startAge: number): Rules {
  return scope.system.law.inYear(yearOfAge(scope, Math.min(startAge, scope.cohortRules.normalAge)));
}
