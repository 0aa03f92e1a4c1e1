import { InvariantError } from "../invariant-error.js";
import type { Lot } from "./arena.js";
import type { Column } from "./attribute.js";
import { NO_COHORT } from "./cohort.js";
import type { Store } from "./store.js";

/** Persons who leave a cohort, for another of the same sex and birth year or, to NO_COHORT, for good. */
export interface Move {
  readonly from: number;
  readonly to: number;
  /** Their places in the cohort, counted from its start, since the block may be relocated first. */
  readonly places: Lot;
}

/** Carries out the moves of one generation, which no other thread touches. Every destination has room. */
export function transfer(store: Store, moves: readonly Move[]): void {
  const leavers = new Map<number, Int32Array>();
  for (const { from, to, places } of moves) {
    const rows = rowsAt(store.starts[from], store.arena.integers(places));
    if (to === NO_COHORT) forget(store, rows);
    else append(store, rows, to);
    const earlier = leavers.get(from);
    leavers.set(from, earlier ? joined(earlier, rows) : rows);
  }
  for (const [code, rows] of leavers) closeGaps(store, code, rows.sort());
}

function rowsAt(start: number, places: Int32Array): Int32Array {
  const rows = new Int32Array(places.length);
  for (let index = 0; index < rows.length; index++) rows[index] = start + places[index];
  return rows;
}

function joined(first: Int32Array, second: Int32Array): Int32Array {
  const both = new Int32Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

function forget({ ids, cohortById }: Store, rows: Int32Array): void {
  for (let index = 0; index < rows.length; index++) cohortById[ids[rows[index]]] = NO_COHORT;
}

function append(store: Store, rows: Int32Array, code: number): void {
  const to = new Int32Array(rows.length);
  for (let index = 0; index < to.length; index++) to[index] = store.ends[code] + index;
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
  const stayers = new Int32Array(leavers.length);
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
  for (const column of store.columns) copyValues(column, from, to);
  const { ids, rowById, cohortById } = store;
  for (let index = 0; index < to.length; index++) {
    const id = ids[to[index]];
    rowById[id] = to[index];
    cohortById[id] = code;
  }
}

function copyValues(column: Column, from: Int32Array, to: Int32Array): void {
  for (let index = 0; index < from.length; index++) column[to[index]] = column[from[index]];
}
