/** Reads back the rows that were appended to a file as the run went, in bounded memory. */

import { readSync } from "node:fs";

/** Rows of one year that lie together, in the order of their ids. */
export interface Stretch {
  readonly year: number;
  readonly byteOffset: number;
  readonly rows: number;
}

/** What all the stretches that are open together hold in memory. */
const HELD_VALUES = 1 << 21;

/** Each row holds only until the next is taken. */
function* rowsOf(
  descriptor: number,
  { byteOffset, rows }: Stretch,
  width: number,
  held: number,
): Generator<Float64Array> {
  const atATime = Math.min(rows, Math.ceil(held / width));
  const buffer = new Float64Array(atATime * width);
  for (let first = 0; first < rows; first += atATime) {
    const values = buffer.subarray(0, Math.min(atATime, rows - first) * width);
    const read = readSync(descriptor, values, 0, values.byteLength, byteOffset + first * width * 8);
    if (read !== values.byteLength) throw new Error("The stored rows of a model population end too soon.");
    for (let at = 0; at < values.length; at += width) yield values.subarray(at, at + width);
  }
}

export function* byYear(descriptor: number, stretches: readonly Stretch[], width: number): Generator<Float64Array> {
  for (const stretch of stretches) yield* rowsOf(descriptor, stretch, width, HELD_VALUES);
}

/** Merges the years by the id, which is the first column. */
export function* byPerson(descriptor: number, stretches: readonly Stretch[], width: number): Generator<Float64Array> {
  const years = stretches.map((stretch) => rowsOf(descriptor, stretch, width, HELD_VALUES / stretches.length));
  const heads: (Float64Array | undefined)[] = years.map((rows) => rows.next().value);
  for (let id = 0, next = 0; id < Infinity; id = next) {
    next = Infinity;
    for (let year = 0; year < heads.length; year++) {
      if (heads[year]?.[0] === id) {
        yield heads[year] as Float64Array;
        heads[year] = years[year].next().value;
      }
      next = Math.min(next, heads[year]?.[0] ?? Infinity);
    }
  }
}
