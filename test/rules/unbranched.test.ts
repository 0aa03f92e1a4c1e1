import fc from "fast-check";
import { expect, test } from "vitest";
import { greater, lesser, nearest, positive } from "../../src/rules/unbranched.js";

const amount = fc.oneof(
  fc.double({ min: -1e300, max: 1e300, noNaN: true }),
  fc.integer({ min: -9, max: 9 }).map((halves) => halves / 2),
  fc.constant(0.49999999999999994),
);

test("the unbranched functions give what the built-ins do, but for the sign of a zero", () => {
  const property = fc.property(amount, amount, (one, other) => {
    const ours = [lesser(one, other), greater(one, other), positive(one), nearest(one)];
    const theirs = [Math.min(one, other), Math.max(one, other), Math.max(0, one), Math.round(one)];
    expect(ours.map((value) => value + 0)).toEqual(theirs.map((value) => value + 0));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("what is not a number stays so", () => {
  const results = [
    lesser(Number.NaN, 1),
    lesser(1, Number.NaN),
    greater(Number.NaN, 1),
    positive(Number.NaN),
    nearest(Number.NaN),
  ];
  expect(results.filter(Number.isNaN)).toHaveLength(results.length);
});
