import fc from "fast-check";
import { addSums, align } from "../../../src/engine/alignment/index.js";

export const LIMITS = { tolerance: 1e-6, maxIterations: 100 };
export const FREE = Number.NaN;

/** Aligns a copy of `rows`: numbers for an event, or arrays for a choice. */
export function aligned(method, rows, targets, limits = LIMITS) {
  const width = targets.length;
  const values = Float64Array.from(rows.flat());
  const result = align(method, values, width, Float64Array.from(targets), limits);
  const totals = targets.map((_, outcome) =>
    rows.reduce((sum, _, person) => sum + values[person * width + outcome], 0),
  );
  return {
    ...result,
    shifts: [...result.shifts],
    before: [...result.before],
    after: [...result.after],
    values: [...values],
    totals,
  };
}

export function adjusted(method, rows, shifts) {
  const values = Float64Array.from(rows.flat());
  method.adjust(values, shifts.length, Float64Array.from(shifts));
  return [...values];
}

/** Drives one search over several batches, as the engine does for a group of cohorts. */
export function searched(method, batches, targets, limits = LIMITS) {
  const arrays = batches.map((rows) => (rows instanceof Float64Array ? rows : Float64Array.from(rows.flat())));
  const search = method.search(Float64Array.from(targets), limits);
  const visited = [];
  let turn = search.next();
  while (!turn.done) {
    const shifts = turn.value;
    visited.push([...shifts]);
    turn = search.next(addSums(arrays.map((values) => method.measure(values, targets.length, shifts))));
  }
  return { ...turn.value, visited };
}

export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const normalised = (weights) => weights.map((weight) => weight / sum(weights));
export const repeated = (count, row) => Array.from({ length: count }, () => row);

/** The largest difference between two lists, leaving out the places where `expected` is free. */
export const furthest = (actual, expected) =>
  Math.max(0, ...[...expected].map((value, index) => (Number.isNaN(value) ? 0 : Math.abs(actual[index] - value))));

export const check = (arbitrary, predicate, numRuns = 300) =>
  fc.assert(fc.property(arbitrary, predicate), { seed: 409, numRuns });

export const share = fc.integer({ min: 0, max: 1e6 }).map((millionths) => millionths / 1e6);
export const ordinary = fc.integer({ min: 1, max: 999 }).map((thousandths) => thousandths / 1000);
export const extreme = fc.oneof(
  ordinary,
  fc.constantFrom(0, 1, 1e-300, 5e-324, 1 - 2 ** -53),
  fc.double({ min: 0, max: 1, noNaN: true }),
);
