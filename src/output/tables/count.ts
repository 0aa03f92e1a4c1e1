/** The work on one cohort for one page of a table. Each variable is evaluated and added up a column at a time. */

import { type CohortContext, type Rows, Scratch } from "../../engine/index.js";
import { type Variable, withValues } from "../variables/variable.js";
import { rowsMeeting } from "./pages.js";

export interface Counting {
  readonly subset: readonly Variable[];
  /** Each has one code beyond its labels, for those who have no value. */
  readonly groups: readonly (Variable & { readonly labels: readonly string[] })[];
  readonly amounts: readonly Variable[];
}

/** A cell's sums are its persons, and then these three for each amount. */
export const [SUM, KNOWN, NONZERO, SUMS_EACH] = [0, 1, 2, 3];

export const sumsInCell = (amounts: number): number => 1 + amounts * SUMS_EACH;

const [cellScratch, slotScratch, foundScratch] = [0, 1, 2].map(() => new Scratch<Int32Array>(Int32Array));
const sumScratch = new Scratch<Float64Array>(Float64Array);

/** For each cell that holds anyone, its number and then its sums, all in one list. */
export function countCohort({ subset, groups, amounts }: Counting, context: CohortContext): number[] {
  const rows = rowsMeeting(subset, context);
  if (rows.length === 0) return [];
  const slots = cellsOf(groups, context, rows);
  const cells = packCells(slots, cellCount(groups));
  const width = 1 + sumsInCell(amounts.length);
  const sums = sumScratch.take(cells.length * width).fill(0);
  for (let slot = 0; slot < cells.length; slot++) sums[slot * width] = cells[slot];
  for (let index = 0; index < slots.length; index++) sums[slots[index] * width + 1]++;
  amounts.forEach((amount, position) => {
    withValues(amount, context, rows, (values) => addUp(values, slots, sums, width, 2 + position * SUMS_EACH));
  });
  const list = new Array<number>(sums.length);
  for (let index = 0; index < sums.length; index++) list[index] = sums[index];
  return list;
}

export const cellCount = (groups: Counting["groups"]): number =>
  groups.reduce((count, { labels }) => count * (labels.length + 1), 1);

function cellsOf(groups: Counting["groups"], context: CohortContext, rows: Rows): Int32Array {
  const cells = cellScratch.take(rows.length).fill(0);
  for (const group of groups) {
    const missing = group.labels.length;
    withValues(group, context, rows, (codes) => {
      for (let index = 0; index < codes.length; index++)
        cells[index] = cells[index] * (missing + 1) + (Number.isNaN(codes[index]) ? missing : codes[index]);
    });
  }
  return cells;
}

/** Replaces each cell by its place in the list of those that occur, and gives that list. */
function packCells(cells: Int32Array, possible: number): Int32Array {
  const found = foundScratch.take(cells.length);
  // It is never cleared: an entry counts only if the place that it names holds that cell.
  const slotOf = slotScratch.atLeast(possible);
  let count = 0;
  for (let index = 0; index < cells.length; index++) {
    const cell = cells[index];
    if (slotOf[cell] >= count || found[slotOf[cell]] !== cell) {
      slotOf[cell] = count;
      found[count++] = cell;
    }
    cells[index] = slotOf[cell];
  }
  return found.subarray(0, count);
}

function addUp(values: Float64Array, slots: Int32Array, sums: Float64Array, width: number, first: number): void {
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (Number.isNaN(value)) continue;
    const at = slots[index] * width + first;
    sums[at + SUM] += value;
    sums[at + KNOWN]++;
    sums[at + NONZERO] += +(value !== 0);
  }
}
