import { InvariantError } from "../invariant-error.js";
import { uniform } from "../random/hash.js";
import { batchStream } from "../random/stream.js";
import { shuffleGroups } from "./groups.js";
import { outcomeAt } from "./outcome-at.js";
import { emptyForest } from "./outcome-forest.js";
import type { Batch, HomogeneousMethod, Undecided } from "./types.js";
import { NONE_UNDECIDED } from "./undecided.js";

let remainders = new Float64Array(0);

/** The number of rows in the table. A group outside it would read no probabilities and pass for outcome 0. */
function checkGroups(groups: Int32Array, size: number, table: Float64Array, width: number): number {
  const rows = Math.floor(table.length / width);
  for (let position = 0; position < size; position++) {
    const group = groups[position];
    if (group >= 0 && group < rows) continue;
    throw new InvariantError(
      `The person at position ${position} is in group ${group}, but the table of probabilities has ${rows} rows.`,
    );
  }
  return rows;
}

/** A person's outcome depends on the key and on that person alone. */
function drawIndependently(
  batch: Batch,
  groups: Int32Array,
  table: Float64Array,
  width: number,
  outcomes: Int32Array,
): Undecided {
  const { key, personKeys } = batch;
  checkGroups(groups, personKeys.length, table, width);
  for (let position = 0; position < personKeys.length; position++) {
    const point = uniform(key.high, key.low, personKeys[position]);
    outcomes[position] = outcomeAt(point, table, groups[position] * width, width);
  }
  return NONE_UNDECIDED;
}

/** A group's members get evenly spaced points from a random start, so each of its counts is met within one. */
function drawEachGroup(
  batch: Batch,
  groups: Int32Array,
  table: Float64Array,
  width: number,
  outcomes: Int32Array,
): Undecided {
  const size = batch.personKeys.length;
  const stream = batchStream(batch);
  const { count, bounds, members } = shuffleGroups(stream, groups, size, checkGroups(groups, size, table, width));
  for (let group = 0; group < count; group++) {
    const begin = bounds[group];
    const persons = bounds[group + 1] - begin;
    const offset = groups[members[begin]] * width;
    const start = stream.uniform();
    for (let rank = 0; rank < persons; rank++) {
      outcomes[members[begin + rank]] = outcomeAt((rank + start) / persons, table, offset, width);
    }
  }
  return NONE_UNDECIDED;
}

/**
 * The whole part of each expected count is dealt out inside the group. The members left over share the fractions as
 * their probabilities, and are rounded together with those of all other groups.
 */
function drawGroupWise(
  batch: Batch,
  groups: Int32Array,
  table: Float64Array,
  width: number,
  outcomes: Int32Array,
): Undecided {
  const size = batch.personKeys.length;
  const stream = batchStream(batch);
  const { count, bounds, members } = shuffleGroups(stream, groups, size, checkGroups(groups, size, table, width));
  const forest = emptyForest(width);
  if (remainders.length < width) remainders = new Float64Array(width);
  for (let group = 0; group < count; group++) {
    let next = bounds[group];
    const end = bounds[group + 1];
    const persons = end - next;
    const offset = groups[members[next]] * width;
    let remainder = 0;
    for (let outcome = 0; outcome < width; outcome++) {
      const expected = persons * table[offset + outcome];
      const whole = Math.floor(expected);
      for (let dealt = 0; dealt < whole && next < end; dealt++) outcomes[members[next++]] = outcome;
      remainders[outcome] = expected - whole;
      remainder += expected - whole;
    }
    if (next === end) continue;
    for (let outcome = 0; outcome < width; outcome++) remainders[outcome] /= remainder;
    for (; next < end; next++) forest.add(members[next], remainders, 0, stream, outcomes);
  }
  return forest.undecided();
}

/** Manual 4.6, by the value of `stratified_homogeneous`. */
export const HOMOGENEOUS_METHODS: readonly HomogeneousMethod[] = [
  { tied: false, draw: drawIndependently },
  { tied: false, draw: drawEachGroup },
  { tied: true, draw: drawGroupWise },
];
