import { uniform } from "../random/hash.js";
import { batchStream } from "../random/stream.js";
import { freshOrder } from "./fresh-order.js";
import type { Batch, UniformMethod } from "./types.js";

const deciles = new Int32Array(10);
/** Ten for each decile. */
const percentiles = new Int32Array(100);

/** A person's value depends on the key and on that person alone. */
function drawIndependently({ key, personKeys }: Batch, out: Float64Array): void {
  for (let position = 0; position < personKeys.length; position++) {
    out[position] = uniform(key.high, key.low, personKeys[position]);
  }
}

/** Each ten persons get one value in every decile, and each hundred one in every percentile. */
function drawStratified(batch: Batch, out: Float64Array): void {
  const size = batch.personKeys.length;
  const stream = batchStream(batch);
  const order = freshOrder(stream, size);
  // A shuffle may start from any order, but the result must not depend on what this thread drew last.
  for (let decile = 0; decile < 10; decile++) deciles[decile] = decile;
  for (let percentile = 0; percentile < 100; percentile++) percentiles[percentile] = percentile;
  for (let index = 0; index < size; index++) {
    const first = 10 * stream.pick(deciles, index % 10, 10);
    const used = ((index / 10) | 0) % 10;
    out[order[index]] = (stream.pick(percentiles, first + used, first + 10) + stream.uniform()) / 100;
  }
}

/** Manual 4.7, by the value of `stratified_continuous`. */
export const UNIFORM_METHODS: readonly UniformMethod[] = [{ draw: drawIndependently }, { draw: drawStratified }];
