import { pow } from "../../engine/maths/index.js";
import { type Account, DISABILITY_SCHEME, SURVIVOR_SCHEME } from "../../model/pensions/account.js";
import type { PensionSystem } from "../../model/pensions/systems.js";

/** What the tables of pension results share. */

export const DECILES = 10;

/** A smaller difference between two systems, in kroner, is rounding and makes no winner or loser. */
export const LEAST_CHANGE = 1;

/** The old-age pension with AFP and the occupational pensions. */
export function retirementIncome(account: Account, row: number): number {
  return account.oldAge[row] + account.afp[row] + account.publicPension[row] + account.privatePension[row];
}

/** Everything that the table `pensions` counts. */
export const allPayments = (account: Account, row: number): number =>
  retirementIncome(account, row) + account.benefit[row];

/** Whether the person has old-age pension, AFP, or a disability or survivor's benefit. */
export function isPensioner({ oldAge, afp, benefitScheme }: Account, row: number): boolean {
  const scheme = benefitScheme[row];
  return oldAge[row] > 0 || afp[row] > 0 || scheme === DISABILITY_SCHEME || scheme === SURVIVOR_SCHEME;
}

/** To four decimals. The cell is empty where there is nothing to divide by. */
export function ratioOf(part: number, whole: number): number | "" {
  return whole > 0 ? Math.round((part / whole) * 1e4) / 1e4 + 0 : "";
}

/** In whole kroner. The cell is empty where there is nobody. */
export const meanOf = (sum: number, persons: number): number | "" => (persons > 0 ? Math.round(sum / persons) + 0 : "");

/** What the model's money is multiplied by to give a year's own kroner, and those at the prices of the base year. */
export function kronerFactors({ law, priceBase }: PensionSystem, year: number): { toNominal: number; toReal: number } {
  const toNominal = law.inYear(year).g / priceBase.basicAmount;
  const toReal = (toNominal * law.economy.prices.meanOf(priceBase.year)) / law.economy.prices.meanOf(year);
  return { toNominal, toReal };
}

/** What a krone paid in the middle of a year is worth on 31 December, `yearsAhead` years before that year's end. */
export const discountFactor = (rate: number, yearsAhead: number): number => pow(1 + rate, 0.5 - yearsAhead);

/** The greatest value of each decile but the last. It sorts `values`. */
export function decileLimits(values: Float64Array): Float64Array {
  values.sort();
  return new Float64Array(DECILES - 1).map((_, at) => values[Math.ceil(((at + 1) * values.length) / DECILES) - 1]);
}

/** From 0. Equal values share a decile, so no result depends on the order of the persons. */
export function decileOf(value: number, limits: Float64Array): number {
  let decile = 0;
  while (decile < limits.length && value > limits[decile]) decile++;
  return decile;
}

export function addTo(total: Float64Array, part: Float64Array): Float64Array {
  for (let cell = 0; cell < total.length; cell++) total[cell] += part[cell];
  return total;
}
