import type { Cohort } from "../../engine/index.js";

/** For a step's `who`: writes the cohort's rows that have this value, and returns how many they are. */
export function rowsWith(
  column: Readonly<Uint8Array>,
  value: number,
  { start, end }: Cohort,
  rows: Int32Array,
): number {
  let count = 0;
  for (let row = start; row < end; row++) if (column[row] === value) rows[count++] = row;
  return count;
}

/** The same for the rows that have any other value. */
export function rowsWithout(
  column: Readonly<Uint8Array>,
  value: number,
  { start, end }: Cohort,
  rows: Int32Array,
): number {
  let count = 0;
  for (let row = start; row < end; row++) if (column[row] !== value) rows[count++] = row;
  return count;
}
