import { uniform } from "../random/hash.js";
import { batchStream } from "../random/stream.js";
import { freshOrder } from "./fresh-order.js";
import { drawHierarchically } from "./hierarchical.js";
import { outcomeAt } from "./outcome-at.js";
import { emptyForest } from "./outcome-forest.js";
import type { Batch, MultinomialMethod, Undecided } from "./types.js";
import { NONE_UNDECIDED } from "./undecided.js";

/** A person's outcome depends on the key and on that person alone. */
function drawIndependently(batch: Batch, probabilities: Float64Array, width: number, outcomes: Int32Array): Undecided {
  const { key, personKeys } = batch;
  for (let position = 0; position < personKeys.length; position++) {
    const point = uniform(key.high, key.low, personKeys[position]);
    outcomes[position] = outcomeAt(point, probabilities, position * width, width);
  }
  return NONE_UNDECIDED;
}

/** Unbiased, and every outcome's sum is kept: the decided and the undecided together have just what was expected. */
function drawByRounding(batch: Batch, probabilities: Float64Array, width: number, outcomes: Int32Array): Undecided {
  const size = batch.personKeys.length;
  const stream = batchStream(batch);
  const order = freshOrder(stream, size);
  const forest = emptyForest(width);
  for (let index = 0; index < size; index++) {
    forest.add(order[index], probabilities, order[index] * width, stream, outcomes);
  }
  return forest.undecided();
}

/** Manual 4.6, by the value of `stratified_multinomial`. */
export const MULTINOMIAL_METHODS: readonly MultinomialMethod[] = [
  { tied: false, draw: drawIndependently },
  { tied: true, draw: drawByRounding },
  { tied: true, draw: drawHierarchically },
];
