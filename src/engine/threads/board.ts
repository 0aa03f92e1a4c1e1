import { COHORT_CODES } from "../store/cohort.js";

/**
 * What all threads see of the task that they share. Its items lie in lanes, and two threads take from each lane, one at
 * either end. So a thread gets much the same cohorts in pass after pass, and finds them in its own core's cache.
 */
export interface Board {
  /** The items, in the order of the lanes. */
  readonly order: Int32Array;
  /** For each lane: its first place in `order`, its length, and how many have been taken from each end. */
  readonly lanes: Int32Array;
  /** By item: 1 while a thread works on it. One that is left so shows where a thread died. */
  readonly inHand: Uint8Array;
}

/** Each lane has a cache line of its own. */
const [FIRST, LENGTH, TAKEN, LANE_WIDTH] = [0, 1, 2, 16];
/** The count from the far end lies in the upper half, so that one atomic sum sees both. */
const HALF_BITS = 16;
const LOWER_HALF = (1 << HALF_BITS) - 1;

export function newBoard(threads: number): Board {
  const lanes = Math.max(1, Math.ceil(threads / 2));
  return {
    order: new Int32Array(new SharedArrayBuffer(COHORT_CODES * 4)),
    lanes: new Int32Array(new SharedArrayBuffer(lanes * LANE_WIDTH * 4)),
    inHand: new Uint8Array(new SharedArrayBuffer(COHORT_CODES)),
  };
}

/** Lays out a task's items by rising rank. A rank is below COHORT_CODES. No thread may be at work. */
export function layOut({ order, lanes }: Board, ranks: readonly number[]): void {
  const sorted = new Int32Array(ranks.length);
  for (let item = 0; item < sorted.length; item++) sorted[item] = (ranks[item] << HALF_BITS) | item;
  sorted.sort();
  for (let place = 0; place < sorted.length; place++) order[place] = sorted[place] & LOWER_HALF;
  const firstOf = (lane: number): number => Math.ceil((sorted.length * lane) / lanes.length);
  for (let lane = 0; lane < lanes.length; lane += LANE_WIDTH) {
    lanes[lane + FIRST] = firstOf(lane);
    lanes[lane + LENGTH] = firstOf(lane + LANE_WIDTH) - firstOf(lane);
    Atomics.store(lanes, lane + TAKEN, 0);
  }
}

/** Takes items until none is left: those of the thread's own lane, and then those of the others. */
export function takeEach({ order, lanes, inHand }: Board, thread: number, work: (item: number) => void): void {
  const isAtFarEnd = thread % 2 === 1;
  for (let passed = 0; passed < lanes.length; passed += LANE_WIDTH) {
    const lane = ((thread >> 1) * LANE_WIDTH + passed) % lanes.length;
    const length = lanes[lane + LENGTH];
    for (;;) {
      const taken = Atomics.add(lanes, lane + TAKEN, isAtFarEnd ? 1 << HALF_BITS : 1);
      const [near, far] = [taken & LOWER_HALF, taken >>> HALF_BITS];
      if (near + far >= length) break;
      const item = order[lanes[lane + FIRST] + (isAtFarEnd ? length - 1 - far : near)];
      inHand[item] = 1;
      work(item);
      inHand[item] = 0;
    }
  }
}
