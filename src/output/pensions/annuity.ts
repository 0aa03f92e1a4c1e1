import type { Cohort } from "../../engine/index.js";
import { MID_YEAR } from "../../model/pensions/payments/retirement-scope.js";
import { AGES, sexAge } from "../../projection/dimensions.js";
import type { Mortality } from "../../rules/index.js";
import { discountFactor } from "./measures.js";

export interface AnnuityTerms {
  readonly mortality: Mortality;
  /** The pension's level against wages. It pays `indexIn(year)` a year. */
  indexIn(year: number): number;
  readonly startAge: number;
  /** Net of wage growth. */
  readonly interestRate: number;
}

/**
 * What a life pension is expected to pay after this year, discounted to its end, for someone who is alive then. As in
 * the simulation, the dead are paid for half of their last year, unless the pension was to begin in it.
 */
export function annuityValue(
  { sex, birthYear, age: ageNow }: Pick<Cohort, "sex" | "birthYear" | "age">,
  { mortality: { firstYear, years }, indexIn, startAge, interestRate }: AnnuityTerms,
): number {
  let [value, alive] = [0, 1];
  for (let age = ageNow + 1; age < AGES; age++) {
    const year = birthYear + age;
    const dying = years[Math.max(0, Math.min(years.length - 1, year - firstYear))][sexAge(sex, age)];
    const share = age + MID_YEAR - startAge;
    const paid = share > 1 ? 1 - dying * MID_YEAR : share * (1 - dying);
    if (share > 0) value += alive * paid * indexIn(year) * discountFactor(interestRate, age - ageNow);
    alive *= 1 - dying;
  }
  return value;
}
