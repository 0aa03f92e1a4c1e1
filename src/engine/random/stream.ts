import type { Batch, Key } from "../draws/types.js";
import { hash, subkey, uniform } from "./hash.js";

/** An arbitrary part, far from any cohort's number, so that a stream shares nothing with other uses of its key. */
const STREAM_PART = -0x2f6b3a95;

/** The keyed hash of a counter: random numbers in sequence, at no cost to set up. */
export class Stream {
  private readonly high: number;
  private readonly low: number;
  private counter = 0;

  constructor(key: Key) {
    const { high, low } = subkey(key, STREAM_PART);
    this.high = high;
    this.low = low;
  }

  /** 32 random bits, as a signed integer. */
  bits(): number {
    return hash(this.high, this.low, this.counter++);
  }

  /** A number strictly between 0 and 1. */
  uniform(): number {
    return uniform(this.high, this.low, this.counter++);
  }

  /** A whole number from 0 to `limit - 1`. */
  below(limit: number): number {
    return (this.uniform() * limit) | 0;
  }

  /** One step of the Fisher-Yates shuffle: moves a random item of `items[index..end)` to `index`, and returns it. */
  pick(items: Int32Array, index: number, end: number): number {
    const other = index + this.below(end - index);
    const item = items[other];
    items[other] = items[index];
    items[index] = item;
    return item;
  }
}

/** A batch's own stream. Its first person enters the key, so that cohorts differ even if they share the draw's key. */
export function batchStream({ key, personKeys }: Batch): Stream {
  return new Stream(subkey(key, personKeys.length > 0 ? personKeys[0] : 0));
}
