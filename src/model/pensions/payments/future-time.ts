import { type Kroner, withFutureTime } from "../../../rules/index.js";
import { livesAbroad, type Scope } from "../person.js";
import { projectedSupplementary } from "../rights.js";

/** A benefit that replaces work rests on the rights at its onset. The account has gone on since, but not abroad. */

/** The first year that has added nothing to the account, as it is this one or the person is too old. */
const firstOpenYear = ({ year, cohort, rules }: Scope): number =>
  Math.min(year, cohort.birthYear + rules.insurance.lastAge + 1);

/** How many years from `onset` on have earned nothing, since they ended abroad. Only the latest stay is known. */
export function yearsAbroadSince(scope: Scope, row: number, onset: number): number {
  const { person } = scope;
  const returned = livesAbroad(person, row) ? Number.POSITIVE_INFINITY : person.immigrationYear[row];
  return Math.max(0, Math.min(returned, firstOpenYear(scope)) - Math.max(onset, person.emigrationYear[row]));
}

/** The insurance time at the onset, with the future time from then. */
export function insuredWithFutureTime(scope: Scope, row: number, onset: number): number {
  const addedSince = Math.max(0, firstOpenYear(scope) - onset) - yearsAbroadSince(scope, row, onset);
  const years = Math.max(0, scope.account.insuranceYears[row] - addedSince);
  return withFutureTime(years, onset - scope.cohort.birthYear, scope.rules);
}

/** The supplementary pension with future points, which also stand for the years abroad since the onset. */
export function supplementaryWithFuturePoints(scope: Scope, row: number, onset: number, leastPoints = 0): Kroner {
  const firstYear = firstOpenYear(scope) - yearsAbroadSince(scope, row, onset);
  return projectedSupplementary(scope, row, scope.cohort.birthYear, firstYear, leastPoints);
}
