/** How many are to leave on their own, once the families have been drawn, so that the projection's figures are met. */

/** One cohort, in simulated persons. */
export interface Balance {
  /** The cohort's emigrations less those who leave with a family. It can be negative. */
  readonly remaining: number;
  /** How many could leave on their own. */
  readonly capacity: number;
  /** Their expected emigrations by class, at their own probabilities. */
  readonly expected: readonly number[];
}

export const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

/**
 * Each cohort's quota. What a cohort owes or cannot fill passes to the next in the list. What is left at the end, and
 * that of cohorts in which nobody is alone, is spread over all, so the total is met if there are persons enough.
 */
export function loneQuotas(cohorts: readonly Balance[]): number[] {
  let carried = 0;
  const quotas = cohorts.map(({ remaining, capacity }) => {
    if (capacity === 0) return 0;
    const quota = Math.max(0, Math.min(capacity, remaining + carried));
    carried += remaining - quota;
    return quota;
  });
  const total = Math.max(0, sumOf(cohorts.map(({ remaining }) => remaining)));
  const planned = sumOf(quotas);
  if (planned >= total) return quotas.map((quota) => (quota > 0 ? quota * (total / planned) : 0));

  let missing = total - planned;
  // Each round either places all that is missing, or fills a cohort.
  for (let filledOne = true; filledOne && missing > 0; ) {
    const weights = cohorts.map(({ capacity, expected }, index) => (quotas[index] < capacity ? sumOf(expected) : 0));
    const perWeight = missing / sumOf(weights);
    filledOne = false;
    weights.forEach((weight, index) => {
      if (weight === 0) return;
      const quota = Math.min(cohorts[index].capacity, quotas[index] + weight * perWeight);
      filledOne ||= quota === cohorts[index].capacity;
      missing -= quota - quotas[index];
      quotas[index] = quota;
    });
  }
  return quotas;
}

const ROUNDS = 8;

/** No class is ruled out or made certain, so the factors never keep a cohort from its quota. */
const FACTOR_LIMIT = 50;

/**
 * A factor on the probabilities of each class, by iterative proportional fitting, with which the cohorts' quotas split
 * by class as `wanted` does. Immigrants who are alone thus make up for those whom a family holds back.
 */
export function classFactors(
  cohorts: readonly Balance[],
  quotas: readonly number[],
  wanted: readonly number[],
): number[] {
  const factors = wanted.map(() => 1);
  const shares = wanted.map((persons) => Math.max(0, persons));
  if (sumOf(shares) === 0) return factors;
  const scale = sumOf(quotas) / sumOf(shares);
  for (let round = 0; round < ROUNDS; round++) {
    const reached = factors.map(() => 0);
    cohorts.forEach(({ expected }, index) => {
      if (quotas[index] === 0) return;
      let sum = 0;
      for (let each = 0; each < factors.length; each++) sum += expected[each] * factors[each];
      for (let each = 0; each < factors.length; each++)
        reached[each] += (quotas[index] * expected[each] * factors[each]) / sum;
    });
    reached.forEach((persons, each) => {
      if (persons === 0) return;
      const factor = (factors[each] * shares[each] * scale) / persons;
      factors[each] = Math.max(1 / FACTOR_LIMIT, Math.min(FACTOR_LIMIT, factor));
    });
  }
  return factors;
}
