import { batchStream, type Stream } from "../random/stream.js";
import { freshOrder } from "./fresh-order.js";
import type { Batch, Undecided } from "./types.js";
import { NO_OUTCOME, newUndecided } from "./undecided.js";

const NOBODY = -1;

/** One batch on its way down the tree. Meanwhile `outcomes` holds the first outcome of each person's branch. */
interface Descent {
  readonly stream: Stream;
  readonly order: Int32Array;
  readonly probabilities: Float64Array;
  readonly width: number;
  readonly outcomes: Int32Array;
  readonly undecided: number[];
}

/**
 * Manual 4.6, the hierarchical draw: outcome 0 against the rest, and then the lower half of what is left against the
 * upper, until one outcome remains. Each fork is a variance-reducing binomial draw. Its remainder stays with one person,
 * who is left undecided, so that small batches keep their variance reduction in total.
 */
export function drawHierarchically(
  batch: Batch,
  probabilities: Float64Array,
  width: number,
  outcomes: Int32Array,
): Undecided {
  const size = batch.personKeys.length;
  const stream = batchStream(batch);
  const descent: Descent = { stream, order: freshOrder(stream, size), probabilities, width, outcomes, undecided: [] };
  outcomes.fill(0, 0, size);
  descend(descent, 0, size, 0, width);

  const undecided = newUndecided(descent.undecided.length, width);
  for (let row = 0; row < descent.undecided.length; row++) {
    const position = descent.undecided[row];
    undecided.positions[row] = position;
    for (let outcome = 0; outcome < width; outcome++) {
      undecided.probabilities[row * width + outcome] = probabilities[position * width + outcome];
    }
  }
  return undecided;
}

/** Takes the persons of `order[begin..end)` through the branch that holds the outcomes from `from` up to `to`. */
function descend(descent: Descent, begin: number, end: number, from: number, to: number): void {
  if (begin === end || to - from === 1) return;
  const { order, outcomes } = descent;
  const middle = from === 0 ? 1 : (from + to) >> 1;
  fork(descent, begin, end, from, middle, to);
  const lowerEnd = moveToFront(order, begin, end, outcomes, from);
  const upperEnd = moveToFront(order, lowerEnd, end, outcomes, middle);
  descend(descent, begin, lowerEnd, from, middle);
  descend(descent, lowerEnd, upperEnd, middle, to);
}

/**
 * Sends persons to the upper branch by duels. One person holds the running sum's remainder and meets the next. Of the
 * two, one is decided and the other holds the new remainder, with odds that leave both their own chance.
 */
function fork(descent: Descent, begin: number, end: number, from: number, middle: number, to: number): void {
  const { stream, order, probabilities, width, outcomes } = descent;
  let holder = NOBODY;
  let held = 0;
  for (let index = begin; index < end; index++) {
    const position = order[index];
    const offset = position * width;
    const upper = sumOf(probabilities, offset + middle, offset + to);
    const chance = upper / (upper + sumOf(probabilities, offset + from, offset + middle));
    if (chance === 0) continue;
    if (chance === 1) {
      outcomes[position] = middle;
    } else if (held + chance < 1) {
      held += chance;
      if (holder === NOBODY || stream.uniform() * held < chance) holder = position;
    } else {
      const holderWins = stream.uniform() * (2 - held - chance) < 1 - chance;
      outcomes[holderWins ? holder : position] = middle;
      held = held + chance - 1;
      if (held === 0) holder = NOBODY;
      else if (holderWins) holder = position;
    }
  }
  if (holder === NOBODY) return;

  const offset = holder * width;
  probabilities.fill(0, offset, offset + from);
  scaleTo(1 - held, probabilities, offset + from, offset + middle);
  scaleTo(held, probabilities, offset + middle, offset + to);
  probabilities.fill(0, offset + to, offset + width);
  outcomes[holder] = NO_OUTCOME;
  descent.undecided.push(holder);
}

/** Gathers the persons who have `outcome` at the front of `order[begin..end)`, and returns where they end. */
function moveToFront(order: Int32Array, begin: number, end: number, outcomes: Int32Array, outcome: number): number {
  let front = begin;
  for (let index = begin; index < end; index++) {
    const position = order[index];
    if (outcomes[position] !== outcome) continue;
    order[index] = order[front];
    order[front++] = position;
  }
  return front;
}

function sumOf(values: Float64Array, begin: number, end: number): number {
  let sum = 0;
  for (let index = begin; index < end; index++) sum += values[index];
  return sum;
}

function scaleTo(total: number, values: Float64Array, begin: number, end: number): void {
  const sum = sumOf(values, begin, end);
  for (let index = begin; index < end; index++) values[index] = (values[index] / sum) * total;
}
