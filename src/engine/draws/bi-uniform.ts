import { hash, subkey, uniform } from "../random/hash.js";
import { batchStream } from "../random/stream.js";
import { freshOrder } from "./fresh-order.js";
import type { Batch, BiUniformMethod } from "./types.js";

/** A round has 4,096 pairs, as in the Manual: 12 binary digits on each axis. */
const DIGITS = 12;
const ROUND = 1 << DIGITS;

/** A person's pair depends on the key and on that person alone. */
function drawIndependently({ key, personKeys }: Batch, first: Float64Array, second: Float64Array): void {
  const one = subkey(key, 1);
  const other = subkey(key, 2);
  for (let position = 0; position < personKeys.length; position++) {
    first[position] = uniform(one.high, one.low, personKeys[position]);
    second[position] = uniform(other.high, other.low, personKeys[position]);
  }
}

/**
 * Owen's nested scrambling: each digit is flipped or not by a coin that belongs to the digits before it. That makes a
 * cell uniformly random, and keeps cells together or apart at every scale. One hash has the coins for four digits.
 */
function scrambleCell(high: number, low: number, cell: number): number {
  let flips = 0;
  for (let below = DIGITS; below > 0; below -= 4) {
    const coins = hash(high, low, (cell | ROUND) >> below);
    const digits = ((cell >> (below - 4)) & 15) | 16;
    for (let shift = 4; shift > 0; shift--) flips = (flips << 1) | ((coins >> (digits >> shift)) & 1);
  }
  return cell ^ flips;
}

/**
 * The first two dimensions of Sobol's sequence, scrambled anew for each round. Of the first 2^k pairs in a round, one
 * falls in each tile however the square is cut into 2^a by 2^b tiles with a + b = k, the two margins included.
 */
function drawStratified(batch: Batch, first: Float64Array, second: Float64Array): void {
  const size = batch.personKeys.length;
  const stream = batchStream(batch);
  const order = freshOrder(stream, size);
  for (let begin = 0; begin < size; begin += ROUND) {
    const high = stream.bits();
    const columnLow = stream.bits();
    const rowLow = stream.bits();
    const pairs = Math.min(ROUND, size - begin);
    for (let index = 0; index < pairs; index++) {
      const position = order[begin + index];
      first[position] = (scrambleCell(high, columnLow, COLUMNS[index]) + stream.uniform()) / ROUND;
      second[position] = (scrambleCell(high, rowLow, ROWS[index]) + stream.uniform()) / ROUND;
    }
  }
}

/** One axis of the sequence. Each binary digit of the index that is set adds its direction, without carrying. */
function sobolAxis(nextDirection: (direction: number) => number): Int32Array {
  const cells = new Int32Array(ROUND);
  for (let known = 1, direction = ROUND >> 1; known < ROUND; known *= 2, direction = nextDirection(direction)) {
    for (let index = 0; index < known; index++) cells[known + index] = cells[index] ^ direction;
  }
  return cells;
}

const COLUMNS = sobolAxis((direction) => direction >> 1);
const ROWS = sobolAxis((direction) => direction ^ (direction >> 1));

/** Manual 4.7, by the value of `stratified_continuous`. */
export const BI_UNIFORM_METHODS: readonly BiUniformMethod[] = [{ draw: drawIndependently }, { draw: drawStratified }];
