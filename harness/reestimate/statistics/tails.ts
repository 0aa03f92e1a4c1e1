import { createRequire } from "node:module";

interface Distributions {
  lowRegGamma(shape: number, value: number): number;
  ibeta(value: number, first: number, second: number): number;
  readonly normal: { inv(probability: number, mean: number, deviation: number): number };
}

/** jStat has no types of its own. Its distribution functions lose small upper tails, so its integrals are used. */
const jStat = createRequire(import.meta.url)("jstat") as Distributions;

/** An error counts as visible if it would fail in nine runs of ten. */
const POWER_SCORE = jStat.normal.inv(0.9, 0, 1);

/** Above this variance jStat's beta integral stops short of converging, and the Poisson bound is as good. */
const LARGEST_EXACT_VARIANCE = 2000;

/**
 * The two-sided p-value of a sum of centred events, each of which moves it by at most 1. Of all such sums with this
 * variance, a Poisson count has about the heaviest tail (Bennett's inequality rests on that), so its upper tail is used
 * on both sides. The normal curve would take one event where 0.01 are expected for ten standard errors.
 */
export function scoreTail(excess: number, variance: number): number {
  return excess === 0 ? 1 : Math.min(1, 2 * jStat.lowRegGamma(variance + Math.abs(excess), variance));
}

/** The exact two-sided p-value of a count. Unequal probabilities with this mean have thinner tails (Hoeffding 1956). */
export function binomialTail(events: number, trials: number, probability: number): number {
  const expected = trials * probability;
  const variance = expected * (1 - probability);
  if (variance > LARGEST_EXACT_VARIANCE) return scoreTail(events - expected, variance);
  if (events === expected) return 1;
  const [count, chance] = events > expected ? [events, probability] : [trials - events, 1 - probability];
  return Math.min(1, 2 * jStat.ibeta(chance, count, trials - count + 1));
}

export function studentTail(score: number, degreesOfFreedom: number): number {
  return jStat.ibeta(degreesOfFreedom / (degreesOfFreedom + score * score), degreesOfFreedom / 2, 0.5);
}

/** The two-sided p-value of a sum of so many squared standard normal values. */
export function chiSquareTail(value: number, degreesOfFreedom: number): number {
  const lower = jStat.lowRegGamma(degreesOfFreedom / 2, value / 2);
  return 2 * Math.max(0, Math.min(lower, 1 - lower));
}

/** The excess, in events, that a sum with this variance must have on average to be visible at this level. */
export function visibleExcess(variance: number, level: number): number {
  let [low, high] = [0, 10 * Math.sqrt(variance) + 50];
  while (high - low > 1e-4 * (1 + low)) {
    const middle = (low + high) / 2;
    if (scoreTail(middle, variance) < level) high = middle;
    else low = middle;
  }
  return high + POWER_SCORE * Math.sqrt(variance + high);
}

/** The same for a normal estimate, in standard errors. */
export function visibleScore(level: number): number {
  return POWER_SCORE - jStat.normal.inv(level / 2, 0, 1);
}

/** What is left of a difference when so much of it may be the harness's own approximation. */
export function beyond(difference: number, slack: number): number {
  return Math.sign(difference) * Math.max(0, Math.abs(difference) - slack);
}
