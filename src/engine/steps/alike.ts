import { Scratch } from "../scratch.js";
import type { Cohort } from "../store/cohort.js";
import type { Rows } from "./step.js";

const KINDS = 128;
/** So many rows of every column stay in the processor's cache while they are visited out of order. */
const ROWS_AT_A_TIME = 2048;

const [kindScratch, rowScratch] = [0, 1].map(() => new Scratch<Int32Array>(Int32Array));
const next = new Int32Array(KINDS + 1);

/**
 * A cohort's rows, with persons of one kind side by side. It is for rules with many branches whose results do not depend
 * on the order: the processor foresees a branch that goes as it did for the last person, and each that it does not costs
 * as much as twenty sums. A kind is a number below 128. The next call overwrites the result.
 */
export function alikeTogether({ start, size }: Cohort, kindOf: (row: number) => number): Rows {
  const kinds = kindScratch.atLeast(ROWS_AT_A_TIME);
  const rows = rowScratch.take(size);
  for (let first = 0; first < size; first += ROWS_AT_A_TIME) {
    const count = Math.min(ROWS_AT_A_TIME, size - first);
    next.fill(0)[0] = first;
    for (let index = 0; index < count; index++) {
      kinds[index] = kindOf(start + first + index) & (KINDS - 1);
      next[kinds[index] + 1]++;
    }
    for (let kind = 1; kind < KINDS; kind++) next[kind] += next[kind - 1];
    for (let index = 0; index < count; index++) rows[next[kinds[index]]++] = start + first + index;
  }
  return rows;
}
