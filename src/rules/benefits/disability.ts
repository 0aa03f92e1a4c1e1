import type { Kroner, Rules } from "../book/names.js";
import { lesser } from "../unbranched.js";

/** The mean of the `count` highest of a few values, each held to a ceiling. Fewer values than that count as zeros. */
export function meanOfBest(values: ArrayLike<number>, count: number, ceiling: number): number {
  const limit = Math.min(ceiling, Number.MAX_VALUE);
  let sum = 0;
  for (let index = 0; index < values.length; index++) {
    let rank = 0;
    for (let other = 0; other < index; other++) rank += +(values[other] >= values[index]);
    for (let other = index + 1; other < values.length; other++) rank += +(values[other] > values[index]);
    sum += +(rank < count) * lesser(values[index], limit);
  }
  return sum / count;
}

/** The base of disability benefit, from the five years before onset in basic amounts (folketrygdloven § 12-11). */
export function disabilityBase(
  incomes: ArrayLike<number>,
  { g, disability }: Rules,
  ceiling = disability.ceiling,
): Kroner {
  return g * meanOfBest(incomes, disability.bestYears, ceiling);
}

export function disabilityMinimum(single: boolean, young: boolean, { g, disability }: Rules): Kroner {
  if (young) return g * (single ? disability.minimumYoungSingle : disability.minimumYoungCouple);
  return g * (single ? disability.minimumSingle : disability.minimumCouple);
}

/** Disability benefit (uføretrygd) at a grade of 100 per cent, folketrygdloven § 12-13. */
export function fullDisabilityBenefit(base: Kroner, minimum: Kroner, insured: number, { disability }: Rules): Kroner {
  return Math.max(disability.rate * base, minimum) * insured;
}

/** The income that the earnings test compares with (folketrygdloven § 12-9). */
export function incomeBeforeDisability(
  income: Kroner,
  single: boolean,
  young: boolean,
  { g, disability }: Rules,
): Kroner {
  const ordinary = single ? disability.leastIncomeSingle : disability.leastIncomeCouple;
  return Math.max(income, g * (young ? disability.leastIncomeYoung : ordinary));
}

/** The earnings above which the benefit is cut: those expected of the remaining capacity, and a free amount (§ 12-14). */
export function incomeLimit(before: Kroner, grade: number, yearsOnBenefit: number, { g, disability }: Rules): Kroner {
  const free = yearsOnBenefit >= disability.laterAfterYears ? disability.laterFreeAmount : disability.freeAmount;
  return before * (1 - grade) + free * g;
}

export function incomeCeiling(before: Kroner, { disability }: Rules): Kroner {
  return disability.stopShare * before;
}

export function reductionRate(fullBenefit: Kroner, before: Kroner, { disability }: Rules): number {
  return Math.min(disability.highestReduction, fullBenefit / before);
}

/** The year's benefit after the earnings test (folketrygdloven § 12-14). */
export function disabilityBenefit(
  full: Kroner,
  grade: number,
  earnings: Kroner,
  before: Kroner,
  limit: Kroner,
  rules: Rules,
): Kroner {
  if (earnings > incomeCeiling(before, rules)) return 0;
  return Math.max(0, full * grade - reductionRate(full, before, rules) * Math.max(0, earnings - limit));
}

/** The child supplement (barnetillegg), folketrygdloven §§ 12-15 and 12-16. `income` is that of the parent or parents. */
export function childSupplement(
  children: number,
  twoParents: boolean,
  income: Kroner,
  insured: number,
  rules: Rules,
): Kroner {
  const { rate, freeTwoParents, freeOneParent, freeFurtherChild, reduction } = rules.childSupplement;
  const free = rules.g * ((twoParents ? freeTwoParents : freeOneParent) + freeFurtherChild * (children - 1));
  return Math.max(0, rate * rules.g * insured * children - reduction * Math.max(0, income - free));
}

/** The base of work assessment allowance in basic amounts, from three years' incomes, the last first (§ 11-19). */
export function assessmentBase(last: number, before: number, earliest: number, { assessment }: Rules): number {
  const { ceiling } = assessment;
  const mean = (Math.min(last, ceiling) + Math.min(before, ceiling) + Math.min(earliest, ceiling)) / 3;
  return Math.max(Math.min(last, ceiling), mean);
}

/** Work assessment allowance (arbeidsavklaringspenger), folketrygdloven § 11-20. */
export function assessmentAllowance(base: number, age: number, { g, assessment }: Rules): Kroner {
  const minimum = age < assessment.youngAge ? (assessment.minimum * assessment.youngThirds) / 3 : assessment.minimum;
  return g * Math.max(assessment.rate * base, minimum);
}
