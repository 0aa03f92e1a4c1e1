import fc from "fast-check";
import { expect, test } from "vitest";
import { decileMeans, meanAndGini, mergeAll, percentile } from "../../../src/output/tables/statistics.js";

test("deciles are right when most values are zero", () => {
  const values = new Float64Array(100).fill(30, 85).fill(70, 95);
  expect(decileMeans(values)).toEqual([0, 0, 0, 0, 0, 0, 0, 0, 15, 50]);
  expect([50, 85, 90, 95, 99].map((percent) => percentile(values, percent))).toEqual([0, 15, 30, 50, 70]);
});

test("a person at the border of two deciles is shared between them", () => {
  expect(decileMeans(Float64Array.of(0, 0, 0, 100))).toEqual([0, 0, 0, 0, 0, 0, 0, 50, 100, 100]);
});

test("the Gini coefficient is 0 for equals, (n - 1) / n where one has all, and undefined with nothing to share", () => {
  expect(meanAndGini(Float64Array.of(5, 5, 5))).toEqual([5, 0]);
  expect(meanAndGini(Float64Array.of(0, 0, 0, 8))).toEqual([2, 0.75]);
  expect(meanAndGini(Float64Array.of(-3, 0, 1))[1]).toBeNaN();
});

test("merging sorted lists sorts them all", () => {
  const property = fc.property(fc.array(fc.array(fc.integer({ min: -5, max: 5 }))), (lists) => {
    const sorted = lists.map((list) => Float64Array.from(list).sort());
    const [all, spare] = [0, 1].map(() => new Float64Array(lists.flat().length));
    mergeAll(sorted, all, spare);
    expect(all).toEqual(Float64Array.from(lists.flat()).sort());
  });
  fc.assert(property, { seed: 1 });
});
