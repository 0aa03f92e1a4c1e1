/** The first row from `start` on whose value is not `value`, or `end` if there is none. Eight rows share one branch. */
export function firstRowUnlike(
  column: Readonly<Int16Array | Int32Array>,
  value: number,
  start: number,
  end: number,
): number {
  let row = start;
  for (; row + 8 <= end; row += 8) {
    const front =
      (column[row] ^ value) | (column[row + 1] ^ value) | (column[row + 2] ^ value) | (column[row + 3] ^ value);
    const back =
      (column[row + 4] ^ value) | (column[row + 5] ^ value) | (column[row + 6] ^ value) | (column[row + 7] ^ value);
    if ((front | back) !== 0) break;
  }
  while (row < end && column[row] === value) row++;
  return row;
}
