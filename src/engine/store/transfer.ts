import { InvariantError } from "../invariant-error.js";
import { Scratch } from "../scratch.js";
import type { Lot } from "./arena.js";
import { NO_COHORT } from "./cohort.js";
import { copyRow } from "./copy.js";
import type { Store } from "./store.js";

/** Persons who leave a cohort, for another of the same sex and birth year or, to NO_COHORT, for good. */
export interface Move {
  readonly from: number;
  readonly to: number;
  /** Their places in the cohort, counted from its start, since the block may be relocated first. */
  readonly places: Lot;
}

const leaverScratch = new Scratch<Int32Array>(Int32Array);
const otherScratch = new Scratch<Int32Array>(Int32Array);

/** Carries out the moves of one generation, which no other thread touches. Every destination has room. */
export function transfer(store: Store, moves: readonly Move[]): void {
  const bySource = moves.toSorted((a, b) => a.from - b.from);
  const leavers = leaverScratch.take(moves.reduce((sum, { places }) => sum + places.length, 0));
  let filled = 0;
  for (const { from, to, places } of bySource) {
    const rows = leavers.subarray(filled, filled + places.length);
    const [offsets, start] = [store.arena.integers(places), store.starts[from]];
    for (let index = 0; index < rows.length; index++) rows[index] = start + offsets[index];
    if (to === NO_COHORT) forget(store, rows);
    else append(store, rows, to);
    filled += rows.length;
  }
  let first = 0;
  filled = 0;
  bySource.forEach(({ from, places }, index) => {
    filled += places.length;
    if (bySource[index + 1]?.from === from) return;
    closeGaps(store, from, ascending(leavers.subarray(first, filled)));
    first = filled;
  });
}

function ascending(rows: Int32Array): Int32Array {
  for (let index = 1; index < rows.length; index++) if (rows[index] < rows[index - 1]) return rows.sort();
  return rows;
}

function forget({ ids, rowById, cohortById }: Store, rows: Int32Array): void {
  for (let index = 0; index < rows.length; index++) {
    rowById[ids[rows[index]]] = 0;
    cohortById[ids[rows[index]]] = NO_COHORT;
  }
}

function append(store: Store, rows: Int32Array, code: number): void {
  const to = otherScratch.take(rows.length);
  const end = store.ends[code];
  for (let index = 0; index < to.length; index++) to[index] = end + index;
  copyPersons(store, rows, to, code);
  store.ends[code] += rows.length;
}

/** Those who stay in the first rows of the block take the rows of the leavers further in. */
function closeGaps(store: Store, code: number, leavers: Int32Array): void {
  for (let index = 1; index < leavers.length; index++) {
    if (leavers[index] === leavers[index - 1]) {
      throw new InvariantError(`${store.describe(store.ids[leavers[index]])} is moved twice in one step`);
    }
  }
  const newStart = store.starts[code] + leavers.length;
  const stayers = otherScratch.take(leavers.length);
  let count = 0;
  let next = 0;
  for (let row = store.starts[code]; row < newStart; row++) {
    if (leavers[next] === row) next++;
    else stayers[count++] = row;
  }
  copyPersons(store, stayers.subarray(0, count), leavers.subarray(next), code);
  store.starts[code] = newStart;
}

function copyPersons(store: Store, from: Int32Array, to: Int32Array, code: number): void {
  const { usedByType, ids, rowById, cohortById } = store;
  for (let index = 0; index < from.length; index++) copyRow(usedByType, from[index], to[index]);
  for (let index = 0; index < to.length; index++) {
    const id = ids[to[index]];
    rowById[id] = to[index] + 1;
    cohortById[id] = code;
  }
}
