import { type Square, sweep } from "./sweep.js";

/** Why a regression leaves a coefficient where it started. */
export type Obstacle = "absorbed" | "collinear" | "unchanging" | "separation" | "no_convergence";

export type TermFit = { readonly value: number; readonly standardError: number } | Obstacle;

/** By the index of each term that was free. */
export type Fit = Map<number, TermFit>;

/** A term with less than this share of its variation left is the sum of others, but for rounding. */
const ROUNDING = 1e-9;

/**
 * The free terms that say nothing beyond the strata, or beyond the strata and earlier terms. `products` is taken within
 * strata, and `sizes` is its diagonal before that.
 */
export function dependentTerms(products: Square, sizes: ArrayLike<number>, free: readonly number[]): Fit {
  const least = (term: number): number => ROUNDING * sizes[term];
  const { skipped } = sweep(products, free, least);
  return new Map(skipped.map((term) => [term, products[term][term] > least(term) ? "collinear" : "absorbed"]));
}
