import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { splitSmoothly } from "../../../src/projection/tables/split.js";
import { range, sum } from "../example-tables.js";

describe("splitSmoothly", () => {
  it("recovers a straight line from groups of unequal width", () => {
    const line = range(0, 14).map((age) => 100 + 3 * age);
    const totals = [
      [0, 1],
      [1, 5],
      [5, 10],
      [10, 15],
    ].map(([from, to]) => sum(line.slice(from, to)));
    expect(splitSmoothly(totals, [1, 4, 5, 5])).toEqual(line.map((value) => expect.closeTo(value, 9)));
  });

  it("keeps the total and the sign of every group", () => {
    const group = fc.tuple(
      fc.oneof(fc.constant(0), fc.integer({ min: -1e6, max: 1e6 }), fc.nat(5)),
      fc.integer({ min: 1, max: 10 }),
    );
    fc.assert(
      fc.property(fc.array(group, { minLength: 1 }), (groups) => {
        const parts = splitSmoothly(
          groups.map(([total]) => total),
          groups.map(([, width]) => width),
        );
        for (const [total, width] of groups) {
          const own = parts.splice(0, width);
          expect(sum(own)).toBeCloseTo(total, 6);
          expect(own.every((part) => part === 0 || Math.sign(part) === Math.sign(total))).toBe(true);
        }
        expect(parts).toEqual([]);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
