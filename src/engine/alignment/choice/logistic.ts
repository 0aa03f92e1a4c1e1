import type { Aligned, AlignmentMethod } from "../types.js";
import { measureChoice } from "./measure.js";
import { newtonStep } from "./newton-step.js";
import type { Searching } from "./passes.js";
import type { ChoiceSteps } from "./problem.js";
import { searchChoice } from "./search.js";
import { adjustChoice } from "./shifted-rows.js";

/** Sums p_j·p_k for j < k. */
function tabulate(row: Float64Array, table: Float64Array): void {
  const width = row.length;
  for (let outcome = 0; outcome < width - 1; outcome++) {
    const probability = row[outcome];
    for (let other = outcome + 1; other < width; other++) table[outcome * width + other] += probability * row[other];
  }
}

const steps: ChoiceSteps = {
  coupling: (table, width): Float64Array =>
    table.map((sum, index) => sum + table[(index % width) * width + Math.floor(index / width)]),
  /** Newton's step on the logarithms of the totals, which are far more nearly linear in the shifts than the totals. */
  step(scaling, point, problem, limits): Float64Array {
    const movable = point.expected.map((expected, outcome) => expected - problem.certain[outcome]);
    const total = movable.reduce((sum, persons) => sum + persons, 0);
    const mean = movable.reduce((sum, persons, outcome) => sum + persons * scaling[outcome], 0) / total;
    const deviations = movable.map((persons, outcome) => persons * (scaling[outcome] - mean));
    return newtonStep(deviations, point, problem, limits);
  },
};

/** Newton's method with cross derivatives (Manual 4.9.7): few passes, with work a person that grows as width². */
export const logisticChoice: AlignmentMethod = {
  measure: (probabilities, width, shifts): Float64Array => measureChoice(probabilities, width, shifts, tabulate),
  search: (targets, limits): Searching<Aligned> => searchChoice(steps, targets, limits),
  adjust: adjustChoice,
};
