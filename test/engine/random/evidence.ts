/**
 * Statistical tests by Chernoff's bound: under the hypothesis, evidence above e has a chance of at most 2 exp(-e).
 * The tests of draws and keys make fewer than 100,000 comparisons, and allow each a chance of 1e-9, so a correct
 * method fails with a chance below 1e-4 for a new seed (Bonferroni). The limit is about 6.5 standard deviations.
 */
export const EVIDENCE_LIMIT = Math.log(2 / 1e-9);

const term = (observed, expected) => (observed === 0 ? 0 : observed * Math.log(observed / expected));

/** Against `probability`, from `hits` in independent trials. Infinite if the impossible happened. */
export function shareEvidence(hits, trials, probability) {
  return term(hits, trials * probability) + term(trials - hits, trials * Math.max(0, 1 - probability));
}

/** The strongest evidence against any of the cells' probabilities. */
export function worstShare(hits, trials, probabilityOf) {
  let worst = 0;
  for (let cell = 0; cell < hits.length; cell++) {
    worst = Math.max(worst, shareEvidence(hits[cell], trials, probabilityOf(cell)));
  }
  return worst;
}

/** Against the mean or the variance, whichever is stronger, for independent values that are close to normal. */
export function spreadEvidence(values, mean, variance) {
  const scores = Array.from(values, (value) => (value - mean) / Math.sqrt(variance));
  const sum = scores.reduce((total, score) => total + score, 0);
  const ratio = scores.reduce((total, score) => total + score * score, 0) / scores.length;
  return Math.max((sum * sum) / (2 * scores.length), (scores.length * (ratio - 1 - Math.log(ratio))) / 2);
}

/** Against equal probabilities for all cells, by Pearson's chi-square. Counts that are too even fail as well. */
export function evennessEvidence(counts) {
  const expected = counts.reduce((total, count) => total + count, 0) / counts.length;
  const freedom = counts.length - 1;
  const ratio = counts.reduce((total, count) => total + (count - expected) ** 2 / expected, 0) / freedom;
  return (freedom * (ratio - 1 - Math.log(ratio))) / 2;
}
