import { bytesOf } from "./bytes.js";

const ZEROS = new Uint8Array(1 << 16);

/** Below this many rows, a loop is done before a call into Node has begun. */
const WORTH_A_CALL = 512;

/** Passes long runs of zeros by comparing memory, which is several times faster than a loop. It may stop short. */
function pastZeros(column: Readonly<Int16Array | Int32Array>, start: number, end: number): number {
  let row = start;
  while (end - row >= WORTH_A_CALL && column[row] === 0) {
    const rows = Math.min(end - row, ZEROS.length / column.BYTES_PER_ELEMENT);
    const bytes = bytesOf(column.subarray(row, row + rows));
    if (!bytes.equals(ZEROS.subarray(0, bytes.length))) break;
    row += rows;
  }
  return row;
}

/** The first row from `start` on whose value is not `value`, or `end` if there is none. */
export function firstRowUnlike(
  column: Readonly<Int16Array | Int32Array>,
  value: number,
  start: number,
  end: number,
): number {
  let row = value === 0 ? pastZeros(column, start, end) : start;
  while (row < end && column[row] === value) row++;
  return row;
}
