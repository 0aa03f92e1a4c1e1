import type { Key } from "../draws/types.js";
import { copyBytes } from "../store/bytes.js";
import { type Assembled, assemble, type Code, doWhile, get, integer, set, vector } from "./assembler.js";
import { hash, MULTIPLIERS, secondKey } from "./hash.js";

const LANES = 4;
/** Values are copied to the kernel's memory this many at a time, which stay in the first cache. */
const PIECE = 8192;
const HITS = PIECE;
/** Fewer values than this are done before the kernel has been given them. */
const WORTH_VECTORS = 256;

let kernel: Assembled | undefined | null = null;

/** Writes the positions of the values whose hash, as an unsigned number, is at most `limit`. Returns how many they are. */
export function sieve({ high, low }: Key, values: Readonly<Int32Array>, limit: number, chosen: Int32Array): number {
  if (values.length < WORTH_VECTORS) return sieveFrom(0, high, low, values, limit, chosen, 0);
  if (kernel === null) kernel = sieveKernel();
  const whole = kernel ? values.length & -LANES : 0;
  let count = 0;
  for (let start = 0; kernel && start < whole; start += PIECE) {
    const length = Math.min(PIECE, whole - start);
    copyBytes(values.subarray(start, start + length), kernel.memory.subarray(0, length));
    const end = kernel.run(high, low, secondKey(high, low), limit, length * 4, HITS * 4) >> 2;
    count = listHits(kernel.memory, end, start, chosen, count);
  }
  return sieveFrom(whole, high, low, values, limit, chosen, count);
}

function sieveFrom(
  start: number,
  high: number,
  low: number,
  values: Readonly<Int32Array>,
  limit: number,
  chosen: Int32Array,
  found: number,
): number {
  let count = found;
  for (let position = start; position < values.length; position++) {
    if (hash(high | 0, low | 0, values[position]) >>> 0 <= limit) chosen[count++] = position;
  }
  return count;
}

/** A hit is the byte offset of four values, with a bit for each chosen one in its lowest four. */
function listHits(memory: Int32Array, end: number, start: number, chosen: Int32Array, found: number): number {
  let count = found;
  for (let index = HITS; index < end; index++) {
    const firstOfFour = start + (memory[index] >> 4) * LANES;
    for (let mask = memory[index] & 15; mask !== 0; mask &= mask - 1) {
      chosen[count++] = firstOfFour + 31 - Math.clz32(mask & -mask);
    }
  }
  return count;
}

/** `hash`, for four values at a time. It writes hits from the address `out` on, and returns the address after the last. */
export function sieveKernel(): Assembled | undefined {
  const [high, low, second, limit, bytes, out] = [0, 1, 2, 3, 4, 5];
  const [offset, mask] = [6, 7];
  const [highs, lows, seconds, limits, round1, round2, round3, x] = [8, 9, 10, 11, 12, 13, 14, 15];
  const constants = [get(high), get(low), get(second), get(limit), ...MULTIPLIERS.map(integer.of)];
  const folded = (bits: number): Code => vector.xor(get(x), vector.shiftRight(get(x), integer.of(bits)));
  const eachFour = [
    set(x, vector.add(vector.xor(vector.load(get(offset)), get(highs)), get(lows))),
    set(x, vector.multiply(folded(17), get(round1))),
    set(x, vector.multiply(vector.add(folded(11), get(seconds)), get(round2))),
    set(x, vector.multiply(folded(15), get(round3))),
    set(mask, vector.mask(vector.atMost(folded(14), get(limits)))),
    // A miss is written too and then written over, since a branch on a random outcome is slow.
    integer.store(get(out), integer.or(get(offset), get(mask))),
    set(out, integer.add(get(out), integer.shiftLeft(integer.differs(get(mask), integer.of(0)), integer.of(2)))),
    set(offset, integer.add(get(offset), integer.of(LANES * 4))),
  ];
  return assemble({ parameters: 6, integers: 2, vectors: 8 }, [
    ...constants.map((value, index) => set(highs + index, vector.filled(value))),
    doWhile(eachFour, integer.below(get(offset), get(bytes))),
    get(out),
  ]);
}
