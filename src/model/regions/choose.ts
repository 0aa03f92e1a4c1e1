import { total } from "../../projection/sums.js";

export const NOWHERE = -1;

/** The region that a uniform number picks, with chances in proportion to the weights; NOWHERE if they leave none. */
export function chooseRegion(weights: Float64Array, number: number, barred = NOWHERE): number {
  let left = number * (total(weights) - (weights[barred] ?? 0));
  let chosen = NOWHERE;
  for (let region = 0; region < weights.length && left >= 0; region++) {
    if (region === barred || weights[region] === 0) continue;
    chosen = region;
    left -= weights[region];
  }
  return chosen;
}
