const RELATIVE_PRECISION = 1e-12;
const MOST_STEPS = 200;

/**
 * Turns odds into probabilities that sum to `expected`, by one factor on all the odds. Covariates then decide who gets
 * an event, and not how many do. Where too few have odds above 0, all of those get it.
 */
export function keepAverage(odds: Float64Array, expected: number): void {
  let sum = 0;
  let possible = 0;
  for (let index = 0; index < odds.length; index++) {
    sum += odds[index];
    if (odds[index] > 0) possible++;
  }
  if (expected >= possible) {
    for (let index = 0; index < odds.length; index++) odds[index] = Number(odds[index] > 0);
    return;
  }
  // Exact for equal odds, and too low otherwise. The sum is concave in the factor, so Newton's steps never overshoot.
  let factor = ((expected / (possible - expected)) * possible) / sum;
  for (let step = 0; step < MOST_STEPS && expected > 0; step++) {
    let events = 0;
    let slope = 0;
    for (let index = 0; index < odds.length; index++) {
      const against = 1 / (1 + factor * odds[index]);
      events += factor * odds[index] * against;
      slope += odds[index] * against * against;
    }
    const change = (expected - events) / slope;
    factor += change;
    // The error that is left is of the order of the square of the last change.
    if (change * change <= RELATIVE_PRECISION * factor * factor) break;
  }
  for (let index = 0; index < odds.length; index++) odds[index] = (factor * odds[index]) / (1 + factor * odds[index]);
}
