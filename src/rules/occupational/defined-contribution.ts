import type { Kroner, Rules } from "../book/names.js";
import { between } from "../rounding.js";
import { greater, lesser } from "../unbranched.js";

/** A year's premium in a private scheme (innskuddspensjon). The employer's rates are held within the law's limits. */
export function premium(salary: Kroner, rate: number, upperRate: number, { g, contribution }: Rules): Kroner {
  const { mandatory, leastRate, highestRate, highestUpperRate, floor, upperFrom, ceiling } = contribution;
  const ordinary = lesser(highestRate, greater(leastRate, rate)) * between(salary, floor * g, ceiling * g);
  return mandatory * (ordinary + lesser(highestUpperRate, upperRate) * between(salary, upperFrom * g, ceiling * g));
}

/** The fewest years over which capital may be paid from `age`; fewer still where it is small (innskuddspensjonsloven § 7-4). */
export function shortestPayout(capital: Kroner, age: number, { g, contribution }: Rules): number {
  const years = Math.max(contribution.leastPayoutYears, contribution.payoutToAge - age);
  return Math.max(1, Math.min(years, Math.floor(capital / (contribution.leastPayment * g))));
}
