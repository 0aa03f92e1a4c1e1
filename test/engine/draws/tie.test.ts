import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { expectedEvents, tieStarts } from "../../../src/engine/draws/index.js";
import { SEED } from "./trials.js";

describe("expectedEvents", () => {
  it("sums the probabilities", () => {
    expect(expectedEvents(Float64Array.of(0.25, 0, 1, 0.5))).toBe(1.75);
    expect(expectedEvents(new Float64Array(0))).toBe(0);
  });
});

describe("tieStarts", () => {
  it("starts each batch at the fraction that the earlier ones leave", () => {
    expect(tieStarts(0.5, [0.25, 0, 2.5, 3, 0.75])).toEqual({
      starts: Float64Array.of(0.5, 0.75, 0.75, 0.25, 0.25),
      carry: 0,
    });
  });

  it("carries the first start when there is no batch", () => {
    expect(tieStarts(0.3, [])).toEqual({ starts: new Float64Array(0), carry: 0.3 });
  });

  it("keeps an event owed when a start just below 1 meets a whole number", () => {
    expect(tieStarts(1 - 2 ** -53, [3]).carry).toBe(1 - 2 ** -53);
  });

  it("stays in [0, 1), and goes on from the carry as if there had been no break", () => {
    const expected = fc.array(fc.oneof(fc.nat(9), fc.double({ min: 0, max: 35_000, noNaN: true })));
    const first = fc.double({ min: 0, max: 1, maxExcluded: true, noNaN: true });
    fc.assert(
      fc.property(first, expected, expected, (start, thisYear, nextYear) => {
        const whole = tieStarts(start, [...thisYear, ...nextYear]);
        expect([...whole.starts, whole.carry].filter((value) => !(value >= 0 && value < 1))).toEqual([]);
        expect(tieStarts(tieStarts(start, thisYear).carry, nextYear).starts).toEqual(
          whole.starts.slice(thisYear.length),
        );
      }),
      { seed: SEED, numRuns: 300 },
    );
  });
});
