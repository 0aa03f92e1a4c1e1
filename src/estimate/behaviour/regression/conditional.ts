import { log } from "../../../engine/index.js";

/** Adds a person to the distribution of a number of events, which is cut off above. */
function addPerson(distribution: Float64Array, chance: number): void {
  for (let count = distribution.length - 1; count > 0; count--)
    distribution[count] += chance * (distribution[count - 1] - distribution[count]);
  distribution[0] *= 1 - chance;
}

/**
 * Turns the probabilities of an event, in rows of two a cell, into those given the stratum's totals, and returns the
 * log of the probability of those totals. The work is the persons times the smaller total.
 */
export function conditionOn(totals: readonly number[], probabilities: Float64Array, sizes: readonly number[]): number {
  const rarer = totals[1] <= totals[0] ? 1 : 0;
  const total = totals[rarer];
  const nobody = (): Float64Array => new Float64Array(total + 1).fill(1, 0, 1);
  const later: Float64Array[] = [];
  const all = nobody();
  for (let cell = sizes.length - 1; cell >= 0; cell--) {
    later[cell] = all.slice();
    for (let person = 0; person < sizes[cell]; person++) addPerson(all, probabilities[2 * cell + rarer]);
  }
  const earlier = nobody();
  sizes.forEach((size, cell) => {
    const chance = probabilities[2 * cell + rarer];
    for (let person = 1; person < size; person++) addPerson(earlier, chance);
    let othersFill = 0;
    for (let count = 0; count < total; count++) othersFill += earlier[count] * later[cell][total - 1 - count];
    addPerson(earlier, chance);
    probabilities[2 * cell + rarer] = (chance * othersFill) / all[total];
    probabilities[2 * cell + 1 - rarer] = 1 - probabilities[2 * cell + rarer];
  });
  return log(all[total]);
}
