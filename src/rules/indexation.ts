import type { Kroner, Rules } from "./book/names.js";
import { rounded } from "./rounding.js";

/** The values of `indexation.pension_method` and `indexation.minimum_method`. */
export const [WITH_WAGES, BELOW_WAGES, MEAN_OF_WAGES_AND_PRICES] = [0, 1, 2];

/** The level from 1 May that makes the year's mean grow by `growth` over last year's (forskrift 2011-05-06-465 § 3). */
export function levelFromMay(lastYearsMean: number, levelInApril: number, growth: number): number {
  return (12 * lastYearsMean * (1 + growth) - 4 * levelInApril) / 8;
}

/** Growth of 1 May as the regulations state it: in per cent, with two decimals. */
export const asRegulated = (growth: number): number => rounded(growth, 4);

/** Wage growth less the fixed deduction: pensions in 2011-2020, and private AFP still (AFP-tilskottsloven § 7). */
export function belowWages(wageGrowth: number, { indexation }: Pick<Rules, "indexation">): number {
  return (1 + wageGrowth) * (1 - indexation.deduction) - 1;
}

/** Pensions' growth from one year's mean to the next since 2022 (folketrygdloven §§ 19-14, 20-18). */
export function meanOfWagesAndPrices(
  wageGrowth: number,
  priceGrowth: number,
  { indexation }: Pick<Rules, "indexation">,
): number {
  return indexation.wageWeight * wageGrowth + (1 - indexation.wageWeight) * priceGrowth;
}

/** Minimum levels in 2011-2020: wages less the rise in the 67-year-olds' ratio number, but no less than pensions. */
export function longevityAdjustedGrowth(
  wageGrowth: number,
  lastRatio: number,
  ratio: number,
  pensionGrowth: number,
): number {
  return Math.max(pensionGrowth, ((1 + wageGrowth) * lastRatio) / ratio - 1);
}

export function indexedRate(rate: Kroner, growth: number): Kroner {
  return rounded(rate * (1 + growth));
}

/** The first indexation after a start or a higher grade: what was not yet drawn follows wages (forskrift om alderspensjon § 8-2). */
export function firstIndexation(wageGrowth: number, pensionGrowth: number, grade: number, meanGrade: number): number {
  return (wageGrowth * (grade - meanGrade) + pensionGrowth * meanGrade) / grade;
}
