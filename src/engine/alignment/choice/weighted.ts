import type { Aligned, AlignmentLimits } from "../types.js";
import { logisticChoice } from "./logistic.js";
import { choiceSums } from "./measure.js";
import { ShiftedRows } from "./shifted-rows.js";

/** Aligns a choice logistically and in place, where row i stands for `persons[i]` persons. */
export function alignWeighted(
  probabilities: Float64Array,
  persons: Int32Array,
  targets: Float64Array,
  limits: AlignmentLimits,
): Aligned {
  const search = logisticChoice.search(targets, limits);
  let turn = search.next();
  while (!turn.done) turn = search.next(measure(probabilities, persons, turn.value));
  logisticChoice.adjust(probabilities, targets.length, turn.value.shifts);
  return turn.value;
}

/** The sums that the logistic method would find if each row were written out once for each of its persons. */
function measure(probabilities: Float64Array, persons: Int32Array, shifts: Float64Array): Float64Array {
  const width = shifts.length;
  const rows = new ShiftedRows(probabilities, width, shifts);
  const { totals, possible, certain, expected, table } = choiceSums(new Float64Array(), width);
  const unshifted = shifts.every((shift) => shift === 0);
  const { row } = rows;
  for (let index = 0; index < persons.length; index++) {
    const weight = persons[index];
    rows.read(index);
    totals[0] += weight;
    totals[1] += weight * rows.takeLogTotal();
    let open = 0;
    let lastOpen = 0;
    for (let outcome = 0; outcome < width; outcome++) {
      if (row[outcome] === 0) continue;
      const events = weight * row[outcome];
      expected[outcome] += events;
      for (let other = outcome + 1; other < width; other++) table[outcome * width + other] += events * row[other];
      if (unshifted) possible[outcome] += weight;
      open++;
      lastOpen = outcome;
    }
    if (unshifted && open === 1) certain[lastOpen] += weight;
  }
  // The named sums are views of one array.
  return new Float64Array(totals.buffer);
}
