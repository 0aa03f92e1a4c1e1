import { expect, it } from "vitest";
import { stratumOf } from "../../../src/model/mortality/strata.js";

const KEY = { high: 17, low: -5 };
const range = (length) => Array.from({ length }, (_, index) => index);

it.each([1, 2, 3, 7, 16, 17, 100, 1000])("gives a person each of %i strata once", (count) => {
  for (const person of [0, 1, -99, 123456789]) {
    const strata = range(count).map((turn) => stratumOf(KEY, person, turn, count));
    expect(strata.sort((one, other) => one - other)).toEqual(range(count));
  }
});

it("spreads persons evenly over the pairs of strata that two turns can give", () => {
  const [count, persons] = [10, 18000];
  const pairs = new Array(count * count).fill(0);
  for (const person of range(persons))
    pairs[stratumOf(KEY, person, 0, count) * count + stratumOf(KEY, person, 1, count)]++;
  const expected = persons / (count * (count - 1));
  const possible = pairs.filter((_, pair) => pair % count !== Math.floor(pair / count));
  const chiSquare = possible.reduce((sum, found) => sum + (found - expected) ** 2 / expected, 0);
  // The 99.9th percentile with 89 degrees of freedom.
  expect(chiSquare).toBeLessThan(136);
});
