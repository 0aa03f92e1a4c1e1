import { receivedSums, sumInBlocks } from "../sums.js";
import { ShiftedRows } from "./shifted-rows.js";

/** Named views of the sums of a choice. */
export interface ChoiceSums {
  /** The number of persons, and their sum of ln Σj p_j·e^δj, whose derivatives are the expected numbers. */
  readonly totals: Float64Array;
  /** By outcome: the persons who can have it, and those who can have no other. Counted only with no shifts. */
  readonly possible: Float64Array;
  readonly certain: Float64Array;
  readonly expected: Float64Array;
  /** Width × width sums, which each method fills in its own way. */
  readonly table: Float64Array;
}

/** Adds one person's shifted probabilities to a method's table. */
export type Tabulate = (row: Float64Array, table: Float64Array) => void;

const sumCount = (width: number): number => 2 + (3 + width) * width;

export function choiceSums(received: Float64Array, width: number): ChoiceSums {
  const sums = receivedSums(received, sumCount(width));
  return {
    totals: sums.subarray(0, 2),
    possible: sums.subarray(2, 2 + width),
    certain: sums.subarray(2 + width, 2 + 2 * width),
    expected: sums.subarray(2 + 2 * width, 2 + 3 * width),
    table: sums.subarray(2 + 3 * width),
  };
}

function countReach(row: Float64Array, possible: Float64Array, certain: Float64Array): void {
  let open = 0;
  let last = 0;
  for (let outcome = 0; outcome < row.length; outcome++) {
    if (row[outcome] === 0) continue;
    possible[outcome]++;
    open++;
    last = outcome;
  }
  if (open === 1) certain[last]++;
}

export function measureChoice(
  probabilities: Float64Array,
  width: number,
  shifts: Float64Array,
  tabulate: Tabulate,
): Float64Array {
  const rows = new ShiftedRows(probabilities, width, shifts);
  const unshifted = shifts.every((shift) => shift === 0);
  return sumInBlocks(0, rows.persons, (start, end) => {
    const sums = new Float64Array(sumCount(width));
    const { totals, possible, certain, expected, table } = choiceSums(sums, width);
    const { row } = rows;
    for (let person = start; person < end; person++) {
      rows.read(person);
      for (let outcome = 0; outcome < width; outcome++) expected[outcome] += row[outcome];
      tabulate(row, table);
      if (unshifted) countReach(row, possible, certain);
    }
    totals[0] = end - start;
    totals[1] = rows.takeLogTotal();
    return sums;
  });
}
