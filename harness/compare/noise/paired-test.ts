import { createRequire } from "node:module";

interface Distributions {
  readonly studentt: {
    cdf(value: number, degreesOfFreedom: number): number;
    inv(probability: number, degreesOfFreedom: number): number;
  };
}

/** jStat has no types of its own. */
const { studentt } = createRequire(import.meta.url)("jstat") as Distributions;

export interface PairedTest {
  readonly mean: number;
  readonly standardError: number;
  /** Two-sided, before any correction. */
  readonly p: number;
}

/**
 * Student's t test that differences, one a seed, have the mean 0. Counts move in steps of one simulated person, the
 * `grain`, so a few seeds can give the same difference by chance and seem to have no noise. The variance is therefore
 * taken to be no less than that of rounding each side up or down at random, which is up to a quarter grain² a side.
 */
export function pairedTest(differences: readonly number[], grain: number): PairedTest {
  const { length } = differences;
  const mean = differences.reduce((sum, difference) => sum + difference, 0) / length;
  const variance = differences.reduce((sum, difference) => sum + (difference - mean) ** 2, 0) / (length - 1);
  const standardError = Math.sqrt(Math.max(variance, grain ** 2 / 2) / length);
  if (standardError === 0) return { mean, standardError, p: mean === 0 ? 1 : 0 };
  return { mean, standardError, p: 2 * studentt.cdf(-Math.abs(mean) / standardError, length - 1) };
}

/** How many standard errors a mean must lie from 0 for a two-sided p below `level`. */
export function criticalValue(level: number, pairs: number): number {
  return -studentt.inv(level / 2, pairs - 1);
}
