import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { RandomOrder } from "../../../src/engine/draws/index.js";
import { EVIDENCE_LIMIT, worstShare } from "../random/evidence.js";
import { keyOf, range, SEED, TRIALS } from "./trials.js";

/** Evidence that the positions which `search` gives are not equally likely among the `matching`. */
function biasEvidence(size, matching, search) {
  const hits = new Int32Array(size);
  for (let trial = 0; trial < TRIALS; trial++) hits[search(new RandomOrder(keyOf(trial), size))]++;
  return worstShare(hits, TRIALS, (position) => (matching.includes(position) ? 1 / matching.length : 0));
}

describe("RandomOrder", () => {
  it("hands out each position once, however searches and plain steps are mixed", () => {
    fc.assert(
      fc.property(fc.nat(2000), fc.nat(), fc.array(fc.integer({ min: 1, max: 50 })), (size, trial, divisors) => {
        const order = new RandomOrder(keyOf(trial), size);
        const found = divisors.map((divisor) => order.find((position) => position % divisor === 0));
        expect(found.filter((position, index) => position >= 0 && position % divisors[index] !== 0)).toEqual([]);
        const all = [...found, ...range(size + 1).map(() => order.next())];
        expect(all.filter((position) => position !== -1).sort((a, b) => a - b)).toEqual(range(size));
      }),
      { seed: SEED, numRuns: 50 },
    );
  });

  it("gives every order of four persons equally often", () => {
    const hits = new Map();
    for (const trial of range(TRIALS)) {
      const order = new RandomOrder(keyOf(trial), 4);
      const name = String(range(4).map(() => order.next()));
      hits.set(name, (hits.get(name) ?? 0) + 1);
    }
    expect(hits.size).toBe(24);
    expect(worstShare([...hits.values()], TRIALS, () => 1 / 24)).toBeLessThan(EVIDENCE_LIMIT);
  });

  it("finds every matching person equally often, wherever they stand", () => {
    fc.assert(
      fc.property(fc.uniqueArray(fc.nat(11), { minLength: 2, maxLength: 3 }), (matching) => {
        const search = (order) => order.find((position) => matching.includes(position));
        return biasEvidence(12, matching, search) < EVIDENCE_LIMIT;
      }),
      { seed: SEED, numRuns: 4, endOnFailure: true },
    );
  });

  describe("after a search for other traits", () => {
    // The first search takes 0 or 1. It never passes over the other of them, but may pass over 2 and 3.
    const secondSearch = (find) => (order) => {
      const first = find(order, (position) => position < 2);
      const second = find(order, (position) => position < 4);
      return second === 1 - first ? 1 : second;
    };

    it("is still fair to those who were passed over", () => {
      const search = secondSearch((order, matches) => order.find(matches));
      expect(biasEvidence(6, [1, 2, 3], search)).toBeLessThan(EVIDENCE_LIMIT);
    });

    it("would not be fair if they were dropped", () => {
      const search = secondSearch((order, matches) => {
        for (;;) {
          const position = order.next();
          if (matches(position)) return position;
        }
      });
      expect(biasEvidence(6, [1, 2, 3], search)).toBeGreaterThan(EVIDENCE_LIMIT);
    });
  });

  it("tries each person once before it gives up, and loses no one by that", () => {
    const order = new RandomOrder(keyOf(0), 1000);
    const tried = [];
    expect(order.find((position) => tried.push(position) < 0)).toBe(-1);
    expect(tried.sort((a, b) => a - b)).toEqual(range(1000));
    expect(order.find((position) => position === 617)).toBe(617);
  });

  it("is lazy enough to take a few from two thousand million, all over the range", () => {
    const order = new RandomOrder(keyOf(0), 2e9);
    const tenths = range(300).map(() => Math.floor(order.next() / 2e8));
    expect(new Set(tenths)).toEqual(new Set(range(10)));
  });

  it("handles no one and one person", () => {
    expect(new RandomOrder(keyOf(0), 0).next()).toBe(-1);
    const one = new RandomOrder(keyOf(0), 1);
    expect([one.next(), one.next()]).toEqual([0, -1]);
  });

  it.each([-1, 2.5, Number.NaN])("refuses the size %d", (size) => {
    expect(() => new RandomOrder(keyOf(0), size)).toThrow(`whole number of persons, not ${size}`);
  });
});
