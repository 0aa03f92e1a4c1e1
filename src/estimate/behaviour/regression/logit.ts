import { dependentTerms, type Fit } from "./fit.js";
import { Likelihood } from "./likelihood.js";
import { damping } from "./shifts.js";
import type { Stratum } from "./strata.js";
import { dot, sweep } from "./sweep.js";

export interface LogitProblem {
  /** It is gone through once for each of Newton's steps. */
  readonly strata: Iterable<Stratum>;
  /** By term: the outcome whose log odds it adds to, and the value that it starts from or is held at. */
  readonly outcomeOf: readonly number[];
  readonly start: readonly number[];
  readonly free: readonly number[];
  /**
   * Terms that are held for want of events. They count when collinear terms are sought, or else the level of a whole set
   * of dummies would hang on the few persons in them.
   */
  readonly sparse?: readonly number[];
}

const MOST_STEPS = 200;
/** Of the squared length of a step, in standard errors. */
const [NEARLY_THERE, THERE] = [1e-4, 1e-10];
/** Near the top, a term with a standard error above 10 is one that is running off to infinity. */
const LEAST_INFORMATION = 0.01;
/** How far rounding can lower the likelihood, as a share of it. */
const NOISE = 1e-11;

/** Maximum likelihood for a logit or a multinomial logit. A term that the data cannot identify is held at its start. */
export function fitLogit(problem: LogitProblem): Fit {
  const { strata, outcomeOf, start, sparse = [] } = problem;
  const atStart = new Likelihood(strata, outcomeOf, start);
  const fit = dependentTerms(atStart.information, atStart.sizes, [...sparse, ...problem.free]);
  for (const term of sparse) fit.delete(term);
  let [coefficients, current] = [start, atStart];
  let caution = 1;
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const free = problem.free.filter((term) => !fit.has(term));
    const { inverse } = sweep(current.information, free, () => 0);
    const step = inverse.map((row) => dot(row, current.score));
    const length = dot(step, current.score);
    if (length < NEARLY_THERE) {
      const { skipped } = sweep(current.information, free, () => LEAST_INFORMATION);
      if (skipped.length > 0) {
        for (const term of skipped) fit.set(term, "separation");
        [coefficients, current] = [start, atStart];
        continue;
      }
    }
    if (length < THERE) {
      for (const term of free)
        fit.set(term, { value: coefficients[term] + step[term], standardError: Math.sqrt(inverse[term][term]) });
      return fit;
    }
    const part = caution * damping(Math.max(...step.map(Math.abs)));
    const tried = coefficients.map((value, term) => value + part * step[term]);
    const next = new Likelihood(strata, outcomeOf, tried);
    if (next.value >= current.value - NOISE * Math.abs(current.value))
      [coefficients, current, caution] = [tried, next, 1];
    else caution /= 2;
  }
  for (const term of problem.free) if (!fit.has(term)) fit.set(term, "no_convergence");
  return fit;
}
