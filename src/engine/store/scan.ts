const ZEROS = new Uint8Array(1 << 16);

/** Below this many rows, a loop is done before a call into Node has begun. */
const WORTH_A_CALL = 512;

/** The first row from `start` on whose value is not `value`, or `end` if there is none. */
export function firstRowUnlike(
  column: Readonly<Int16Array | Int32Array>,
  value: number,
  start: number,
  end: number,
): number {
  let row = start;
  const bytesEach = column.BYTES_PER_ELEMENT;
  // Long runs of zeros are the common case, and comparing memory passes them several times faster than a loop.
  while (value === 0 && end - row >= WORTH_A_CALL && column[row] === 0) {
    const rows = Math.min(end - row, ZEROS.length / bytesEach);
    const bytes = new Uint8Array(column.buffer, column.byteOffset + row * bytesEach, rows * bytesEach);
    if (Buffer.compare(bytes, ZEROS.subarray(0, bytes.length)) !== 0) break;
    row += rows;
  }
  while (row < end && column[row] === value) row++;
  return row;
}
