import { uniform } from "../random/hash.js";
import { sieve } from "../random/sieve.js";
import { batchStream } from "../random/stream.js";
import { findCandidates, listMarked } from "./candidates.js";
import { tiedEvents } from "./tie.js";
import type { Batch, BinomialMethod } from "./types.js";

const HASH_VALUES = 4294967296;

/** Manual 4.2. A person's outcome depends on the key and on that person alone. */
function drawIndependently(batch: Batch, probabilities: Float64Array, _start: number, chosen: Int32Array): number {
  const personKeys = batch.personKeys;
  const high = batch.key.high | 0;
  const low = batch.key.low | 0;
  const size = personKeys.length;
  let count = 0;
  for (let position = 0; position < size; position++) {
    if (uniform(high, low, personKeys[position]) < probabilities[position]) chosen[count++] = position;
  }
  return count;
}

/** The very same draw for persons who all have one probability, in whole numbers and with no array to read. */
export function drawAlike({ key, personKeys }: Batch, probability: number, chosen: Int32Array): number {
  const winning = Math.ceil(probability * HASH_VALUES - 0.5);
  return winning > 0 ? sieve(key, personKeys, winning - 1, chosen) : 0;
}

/** Manual 4.3: the event goes to each person at whom the sum of the probabilities passes a whole number. */
function drawByRunningSum(batch: Batch, probabilities: Float64Array, start: number, chosen: Int32Array): number {
  const size = batch.personKeys.length;
  const { positions, count, events, marks } = findCandidates(probabilities, size, start);
  const stream = batchStream(batch);
  // Without the plus, V8 puts every value of the sum on the heap.
  let sum = +start;
  let owed = events;
  for (let visited = 0; owed > 0 && visited < count; visited++) {
    const position = stream.pick(positions, visited, count);
    sum += probabilities[position];
    // The sum can end a rounding error short of its last whole number. The event is owed all the same.
    if (sum >= 1 || owed === count - visited) {
      marks[position] = 1;
      sum -= 1;
      owed--;
    }
  }
  return listMarked(marks, size, chosen);
}

/**
 * Manual 4.4, the earlier method: each unit interval of the running sum has one event, at a place drawn anew. As
 * printed it is biased. Here an interval remembers that it has had its event, and the person who then straddles its end
 * takes the next interval's event with the chance (sum after) / (sum before).
 *
 * To tie it, a phantom person goes first, with the probability that makes the batch's sum whole. The phantom takes
 * the first interval's event just when `start` rounds the batch's total down, which happens with that probability.
 */
function drawByInterval(batch: Batch, probabilities: Float64Array, start: number, chosen: Int32Array): number {
  const size = batch.personKeys.length;
  const { positions, count, events, expected, marks } = findCandidates(probabilities, size, start);
  const stream = batchStream(batch);
  let sum = Math.floor(expected) + 1 - expected;
  let taken = tiedEvents(start, expected) === Math.floor(expected);
  let owed = events;
  for (let visited = 0; owed > 0 && visited < count; visited++) {
    const position = stream.pick(positions, visited, count);
    const probability = probabilities[position];
    const before = sum;
    let event: boolean;
    sum += probability;
    if (sum < 1) {
      event = !taken && stream.uniform() * (1 - before) < probability;
      taken ||= event;
    } else {
      sum -= 1;
      event = !taken || stream.uniform() * before < sum;
      taken &&= event;
    }
    if (event || owed === count - visited) {
      marks[position] = 1;
      owed--;
    }
  }
  return listMarked(marks, size, chosen);
}

/** By the value of `stratified_binomial`. */
export const BINOMIAL_METHODS: readonly BinomialMethod[] = [
  { tied: false, draw: drawIndependently },
  { tied: true, draw: drawByRunningSum },
  { tied: true, draw: drawByInterval },
];
