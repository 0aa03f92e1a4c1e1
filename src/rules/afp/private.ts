import type { CohortRules, Kroner, Rules } from "../book/names.js";
import type { CohortTable } from "../old-age/longevity.js";

/** Whether enough of the last years before 62 were in a member firm. Bit n of `history` is the nth last year. */
export function qualifiesForAfp(history: number, { afp }: Rules): boolean {
  let years = 0;
  for (let back = 0; back < afp.qualifyingSpan; back++) years += (history >> back) & 1;
  return years >= afp.qualifyingYears;
}

/** The lifelong part of private AFP before any adjustment, from the balance at 61 (AFP-tilskottsloven §§ 6, 7). */
export function privateAfp(balance: Kroner, ratio: number, cohort: CohortRules, { afp, accrual }: Rules): Kroner {
  return accrual.rate > 0 ? (cohort.privateAfpShare * afp.privateRate * balance) / accrual.rate / ratio : 0;
}

/** What the supplement until the normal age (kronetillegg) takes off the lifelong part (forskrift 2010-11-30-1496 § 3-3). */
export function adjustmentAmount(table: CohortTable, age: number, cohort: CohortRules, { afp }: Rules): Kroner {
  const early = table.annuity(age, 1 / (1 + afp.interest), Math.ceil(cohort.normalAge));
  return (afp.earlySupplement * early) / table.annuity(age);
}

/**
 * The compensation supplement (kompensasjonstillegg), AFP-tilskottsloven §§ 9-11. `wageIndex` is wages at withdrawal
 * against those of the reference amounts' year. It is not indexed afterwards.
 */
export function compensationSupplement(
  lifelong: Kroner,
  wageIndex: number,
  table: CohortTable,
  age: number,
  cohort: CohortRules,
  { afp }: Rules,
): Kroner {
  const factor = 1 / (1 + afp.interest);
  const ratio = table.annuity(age, factor) / table.annuity(Math.floor(cohort.earliestAge), factor);
  return Math.min((cohort.afpCompensation * wageIndex) / ratio, afp.compensationCap * lifelong);
}
