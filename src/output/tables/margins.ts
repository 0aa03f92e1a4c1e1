import type { TableRow } from "../../engine/index.js";

export const ALL = "all";
export const MISSING = "missing";

/** A cell of the finished table. */
export interface Summed {
  /** Its page and line, as one number. */
  readonly block: number;
  /** For each grouping, 0 for all of it together, or else 1 more than the code. */
  readonly codes: readonly number[];
  readonly sums: readonly number[];
}

export function addInto(
  totals: Map<number, number[]>,
  key: number,
  from: readonly number[],
  first: number,
  count: number,
): void {
  const sums = totals.get(key);
  if (!sums) totals.set(key, from.slice(first, first + count));
  else for (let index = 0; index < count; index++) sums[index] += from[first + index];
}

/**
 * Adds up the recorded rows, each a page, a line, a cell and its sums, and adds a total over every choice of groupings.
 * `sizes` are the groupings' numbers of codes. The cells come in order, each total before its parts.
 */
export function withMargins(recorded: readonly TableRow[], lines: number, sizes: readonly number[]): Summed[] {
  const strides = sizes.map((_, index) => sizes.slice(index + 1).reduce((stride, size) => stride * (size + 1), 1));
  const inBlock = sizes.reduce((count, size) => count * (size + 1), 1);
  const totals = new Map<number, number[]>();
  for (const row of recorded as readonly (readonly number[])[]) {
    let key = (row[0] * lines + row[1]) * inBlock;
    for (let index = sizes.length - 1, cell = row[2]; index >= 0; cell = Math.floor(cell / sizes[index--]))
      key += ((cell % sizes[index]) + 1) * strides[index];
    addInto(totals, key, row, 3, row.length - 3);
  }
  const codeOf = (key: number, index: number): number => Math.floor(key / strides[index]) % (sizes[index] + 1);
  sizes.forEach((_, index) => {
    for (const [key, sums] of [...totals])
      addInto(totals, key - codeOf(key, index) * strides[index], sums, 0, sums.length);
  });
  return Array.from(Float64Array.from(totals.keys()).sort(), (key) => ({
    block: Math.floor(key / inBlock),
    codes: sizes.map((_, index) => codeOf(key, index)),
    sums: totals.get(key) ?? [],
  }));
}
