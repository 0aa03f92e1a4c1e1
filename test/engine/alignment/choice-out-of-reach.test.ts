import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { CHOICE_ALIGNMENTS } from "../../../src/engine/alignment/index.js";
import { anyChoice, distance, leastDistance } from "./choice-cases.js";
import { aligned, check, extreme, FREE, furthest, LIMITS, ordinary, repeated, searched } from "./support.js";

const alike = repeated(100, [0.2, 0.3, 0.5]);

describe.each(Object.entries(CHOICE_ALIGNMENTS))("%s alignment of a choice at or beyond its reach", (_, method) => {
  it.each([
    ["often zero", fc.oneof(ordinary, fc.constant(0))],
    ["extreme", extreme],
  ])("comes as close as is possible to any targets when the probabilities are %s", (_, weight) => {
    check(
      anyChoice(weight),
      ({ rows, targets }) => {
        const { totals, after, values, iterations, met } = aligned(method, rows, targets);
        // What the outcomes within reach miss by, at most the tolerance in all, the others may get in addition.
        expect(Math.abs(distance(totals, targets) - leastDistance(rows, targets))).toBeLessThan(2 * LIMITS.tolerance);
        expect(iterations).toBeLessThan(LIMITS.maxIterations);
        expect(furthest(after, totals)).toBeLessThan(1e-12);
        expect(met).toBe(furthest(totals, targets) <= LIMITS.tolerance);
        expect(values.every((p) => p >= 0 && p <= 1)).toBe(true);
        expect(rows.flat().every((p, index) => p > 0 || values[index] === 0)).toBe(true);
      },
      200,
    );
  });

  it.each([
    ["none", [0, FREE, FREE], [0, 37.5, 62.5], true],
    ["a negative number", [-5, 50, FREE], [0, 50, 50], false],
    ["everyone", [100, FREE, FREE], [100, 0, 0], true],
    ["more than everyone", [150, FREE, FREE], [100, 0, 0], false],
    ["infinity", [Infinity, -Infinity, FREE], [100, 0, 0], false],
    ["everyone, between two outcomes", [30, 70, FREE], [30, 70, 0], true],
    ["too many, beside a free outcome", [150, 50, FREE], [75, 25, 0], false],
    ["too many in all", [20, 40, 140], [10, 20, 70], false],
    ["too few in all", [1, 2, 7], [10, 20, 70], false],
    ["none of anything", [0, 0, 0], [20, 30, 50], false],
  ])("settles a target of %s within three passes", (_, targets, totals, met) => {
    const result = aligned(method, alike, targets);
    expect(furthest(result.totals, totals)).toBeLessThanOrEqual(LIMITS.tolerance);
    expect(result.met).toBe(met);
    expect(searched(method, [alike], targets).visited.length).toBeLessThanOrEqual(3);
  });

  it("gives exactly nobody an outcome whose target is none", () => {
    const result = aligned(
      method,
      [
        [1, 1e-300],
        [0.5, 0.5],
      ],
      [0, FREE],
    );
    expect(result).toMatchObject({ values: [0, 1, 0, 1], shifts: [-Infinity, 0], met: true });
  });

  it("meets the other targets when one is out of reach alone", () => {
    const rows = [...repeated(5, [0.2, 0.3, 0.5]), ...repeated(95, [0, 0.5, 0.5])];
    const result = aligned(method, rows, [20, 30, FREE]);
    expect(furthest(result.after, [5, 30, 65])).toBeLessThanOrEqual(LIMITS.tolerance);
    expect(result).toMatchObject({ met: false, shifts: [Infinity, expect.closeTo(Math.log(30 / 65), 6), 0] });
  });

  it("gives two outcomes all the persons that they share when they are out of reach together", () => {
    const rows = [...repeated(10, [0.1, 0.1, 0.4, 0.4]), ...repeated(90, [0, 0, 0.5, 0.5])];
    const result = aligned(method, rows, [8, 8, 30, FREE]);
    expect(furthest(result.after, [5, 5, 30, 60])).toBeLessThanOrEqual(LIMITS.tolerance);
    expect(result.shifts.slice(0, 2)).toEqual([Infinity, Infinity]);
    expect(result.iterations).toBeLessThan(20);
  });

  it("leaves persons who have no choice as they are", () => {
    const result = aligned(
      method,
      [
        [1, 0],
        [1, 0],
        [0, 1],
      ],
      [1, 2],
    );
    expect(result).toMatchObject({ values: [1, 0, 1, 0, 0, 1], after: [2, 1], met: false, iterations: 0 });
  });

  it("reports the targets of an empty group as unmet", () => {
    expect(aligned(method, [], [2, FREE])).toMatchObject({ after: [0, 0], met: false, iterations: 0 });
    expect(aligned(method, [], [0, 0])).toMatchObject({ after: [0, 0], met: true, iterations: 0 });
    expect(searched(method, [], [2, 1]).met).toBe(false);
  });
});
