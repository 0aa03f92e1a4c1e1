import type { Column } from "./attribute.js";

const ZEROS = new Uint8Array(1 << 16);

/** Below this many rows, a loop is done before a call into Node has begun. */
const WORTH_A_CALL = 512;

/** Passes long runs of zeros by comparing memory, which is several times faster than a loop. It may stop short. */
function pastZeros(column: Readonly<Column>, start: number, end: number): number {
  let row = start;
  while (end - row >= WORTH_A_CALL && column[row] === 0) {
    const bytesEach = column.BYTES_PER_ELEMENT;
    const rows = Math.min(end - row, ZEROS.length / bytesEach);
    const bytes = new Uint8Array(column.buffer, column.byteOffset + row * bytesEach, rows * bytesEach);
    if (Buffer.compare(bytes, ZEROS.subarray(0, bytes.length)) !== 0) break;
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

/** Whether every bit of these rows is 0. A negative zero has one set. */
export function isBlank(column: Readonly<Column>, start: number, end: number): boolean {
  for (let row = pastZeros(column, start, end); row < end; row++) if (!Object.is(column[row], 0)) return false;
  return true;
}
