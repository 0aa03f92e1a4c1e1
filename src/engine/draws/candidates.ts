import { Scratch } from "../scratch.js";
import { tiedEvents } from "./tie.js";

const positionScratch = new Scratch<Int32Array>(Int32Array);
const markScratch = new Scratch<Int32Array>(Int32Array);

/** A tied binomial draw under way. Persons with a probability of 0 or 1 are set aside, where no rounding reaches them. */
export interface Candidates {
  /** The positions of those whose outcome is in doubt, in the first `count` places. */
  readonly positions: Int32Array;
  readonly count: number;
  /** How many of them must get the event. */
  readonly events: number;
  /** The expected events in the whole batch. */
  readonly expected: number;
  /** By position, 1 for a person who gets the event and otherwise 0. */
  readonly marks: Int32Array;
}

/** Sorts a batch into the certain and the candidates. The arrays are overwritten by the next call. */
export function findCandidates(probabilities: Float64Array, size: number, start: number): Candidates {
  const positions = positionScratch.atLeast(size);
  const marks = markScratch.atLeast(size);
  let count = 0;
  let certain = 0;
  // Summed in the order of `expectedEvents`, so that the two agree to the last bit.
  let expected = 0;
  for (let position = 0; position < size; position++) {
    const probability = probabilities[position];
    expected += probability;
    if (probability >= 1) {
      marks[position] = 1;
      certain++;
    } else {
      marks[position] = 0;
      if (probability > 0) positions[count++] = position;
    }
  }
  return { positions, count, events: tiedEvents(start, expected) - certain, expected, marks };
}

/** Writes the marked positions to `chosen`, ascending, and returns how many they are. */
export function listMarked(marks: Int32Array, size: number, chosen: Int32Array): number {
  let count = 0;
  for (let position = 0; position < size; position++) {
    if (count < chosen.length) chosen[count] = position;
    count += marks[position];
  }
  return count;
}
