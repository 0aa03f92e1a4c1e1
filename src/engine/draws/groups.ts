import type { Stream } from "../random/stream.js";
import { Scratch } from "../scratch.js";
import { freshOrder } from "./fresh-order.js";

const memberScratch = new Scratch<Int32Array>(Int32Array);
const boundScratch = new Scratch<Int32Array>(Int32Array);
const cursorScratch = new Scratch<Int32Array>(Int32Array);
const presentScratch = new Scratch<Int32Array>(Int32Array);

/** The groups that are present in a batch. Both the groups and each group's members come in random order. */
export interface ShuffledGroups {
  readonly count: number;
  /** The members of the nth group are `members[bounds[n]..bounds[n + 1])`. */
  readonly bounds: Int32Array;
  readonly members: Int32Array;
}

/**
 * A counting sort that touches only the groups present, so that a few persons cost little however many of the `limit`
 * groups there are. The arrays are overwritten by the next call.
 */
export function shuffleGroups(stream: Stream, groups: Int32Array, size: number, limit: number): ShuffledGroups {
  const order = freshOrder(stream, size);
  const members = memberScratch.atLeast(size);
  const bounds = boundScratch.atLeast(size + 1);
  const present = presentScratch.atLeast(size);
  const cursors = cursorScratch.atLeast(limit);
  let count = 0;
  for (let position = 0; position < size; position++) cursors[groups[position]] = 0;
  for (let index = 0; index < size; index++) {
    const group = groups[order[index]];
    if (cursors[group]++ === 0) present[count++] = group;
  }
  bounds[0] = 0;
  for (let index = 0; index < count; index++) {
    bounds[index + 1] = bounds[index] + cursors[present[index]];
    cursors[present[index]] = bounds[index];
  }
  for (let index = 0; index < size; index++) members[cursors[groups[order[index]]]++] = order[index];
  return { count, bounds, members };
}
