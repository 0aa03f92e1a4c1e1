import type { Stream } from "../random/stream.js";
import { Scratch } from "../scratch.js";

const scratch = new Scratch<Int32Array>(Int32Array);

/**
 * The positions below `size` in random order, in an array that may be longer and that the next call overwrites.
 * Variance reduction makes neighbours depend on each other, so no two draws may have the same neighbours (Manual 4.3).
 */
export function freshOrder(stream: Stream, size: number): Int32Array {
  const order = scratch.atLeast(size);
  for (let position = 0; position < size; position++) {
    const other = stream.below(position + 1);
    order[position] = order[other];
    order[other] = position;
  }
  return order;
}
