import type { Aligned, AlignmentMethod } from "../types.js";
import { measureChoice } from "./measure.js";
import type { Searching } from "./passes.js";
import type { ChoiceSteps } from "./problem.js";
import { searchChoice } from "./search.js";
import { adjustChoice } from "./shifted-rows.js";

/** Sums the probabilities apart for each likeliest outcome. */
function tabulate(row: Float64Array, table: Float64Array): void {
  const width = row.length;
  let likeliest = 0;
  for (let outcome = 1; outcome < width; outcome++) if (row[outcome] > row[likeliest]) likeliest = outcome;
  for (let outcome = 0; outcome < width; outcome++) table[likeliest * width + outcome] += row[outcome];
}

const steps: ChoiceSteps = {
  /**
   * Scaling treats all persons as alike, and crawls when they are far from it or a target is out of reach. The search
   * then goes on with these cross derivatives, which treat as alike only those with the same likeliest outcome.
   */
  coupling(table, width): Float64Array {
    const coupling = new Float64Array(width * width);
    for (let likeliest = 0; likeliest < width; likeliest++) {
      const sums = table.subarray(likeliest * width, (likeliest + 1) * width);
      const persons = sums.reduce((total, sum) => total + sum, 0);
      if (persons === 0) continue;
      for (let index = 0; index < coupling.length; index++) {
        coupling[index] += (sums[Math.floor(index / width)] * sums[index % width]) / persons;
      }
    }
    return coupling;
  },
  step: (scaling): Float64Array => scaling,
};

/** Iterative scaling (Manual 4.9.8): the logistic result in more passes, with work a person that grows as the width. */
export const iterativeChoice: AlignmentMethod = {
  measure: (probabilities, width, shifts): Float64Array => measureChoice(probabilities, width, shifts, tabulate),
  search: (targets, limits): Searching<Aligned> => searchChoice(steps, targets, limits),
  adjust: adjustChoice,
};
