import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { BINOMIAL_METHODS, expectedEvents } from "../../../src/engine/draws/index.js";
import { uniform } from "../../../src/engine/random/hash.js";
import { EVIDENCE_LIMIT, worstShare } from "../random/evidence.js";
import { batchOf, binomialTrial, overlapEvidence, range, SEED, sum, TRIALS } from "./trials.js";

const [independent, runningSum, earlier] = BINOMIAL_METHODS;
const ALMOST_ONE = 1 - 2 ** -53;

const percent = fc.integer({ min: 0, max: 100 }).map((value) => value / 100);
const awkward = fc.oneof(percent, fc.constantFrom(0, 1, 0.1, 1 / 3, 1e-17, ALMOST_ONE));
const starts = fc.oneof(fc.double({ min: 0, max: ALMOST_ONE, noNaN: true }), fc.constantFrom(0, 0.5, ALMOST_ONE));

function chosenBy(method, probabilities, start, batch = batchOf(probabilities.length)) {
  const chosen = new Int32Array(probabilities.length);
  return [...chosen.subarray(0, method.draw(batch, Float64Array.from(probabilities), start, chosen))];
}

function biasEvidence(method, cohorts) {
  const probabilities = cohorts.flat();
  const trial = binomialTrial(method, cohorts);
  const hits = probabilities.map(() => 0);
  for (let number = 0; number < TRIALS; number++) {
    const events = trial(number);
    for (let person = 0; person < hits.length; person++) hits[person] += events[person];
  }
  return worstShare(hits, TRIALS, (person) => probabilities[person]);
}

describe.each([
  ["the independent draw", independent],
  ["the running sum", runningSum],
  ["the earlier method", earlier],
])("%s", (_, method) => {
  it("gives every person their own probability", () => {
    const cohorts = fc.array(fc.array(percent, { minLength: 1, maxLength: 7 }), { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(cohorts, (drawn) => biasEvidence(method, drawn) < EVIDENCE_LIMIT),
      { seed: SEED, numRuns: 8, endOnFailure: true, examples: [[[[0.3, 0.45, 0.45, 0.9, 0.05]]]] },
    );
  });

  it("makes two draws on the same persons independent", () => {
    const trial = binomialTrial(method, [Array(1000).fill(0.5)]);
    expect(overlapEvidence(trial, method.tied)).toBeLessThan(EVIDENCE_LIMIT);
  });

  it("lists ascending positions, with everyone who is certain and no one who is impossible", () => {
    fc.assert(
      fc.property(fc.array(awkward, { maxLength: 40, size: "max" }), starts, (probabilities, start) => {
        const chosen = chosenBy(method, probabilities, start);
        const allowed = (probability, position) => probability === 1 || (probability > 0 && chosen.includes(position));
        expect(chosen).toEqual(range(probabilities.length).filter((each) => allowed(probabilities[each], each)));
      }),
      { seed: SEED, numRuns: 300 },
    );
  });

  it.each([0, 0.5, ALMOST_ONE])("handles no one, one person, all 0 and all 1 from the start %d", (start) => {
    expect(chosenBy(method, [], start)).toEqual([]);
    expect(chosenBy(method, [0], start)).toEqual([]);
    expect(chosenBy(method, [1], start)).toEqual([0]);
    expect(chosenBy(method, Array(600).fill(0), start)).toEqual([]);
    expect(chosenBy(method, Array(600).fill(1), start)).toEqual(range(600));
  });

  it("does not depend on what was drawn before", () => {
    const probabilities = range(50).map((person) => person / 49);
    const before = chosenBy(method, probabilities, 0.3);
    chosenBy(method, Array(5000).fill(0.9), 0.6);
    expect(chosenBy(method, probabilities, 0.3)).toEqual(before);
  });
});

describe("the independent draw", () => {
  it("compares each person's own uniform with the probability, whoever else is in the batch", () => {
    const { key, personKeys } = batchOf(200);
    for (const keys of [personKeys, personKeys.slice(70).reverse()]) {
      const expected = range(keys.length).filter((position) => uniform(key.high, key.low, keys[position]) < 0.4);
      expect(chosenBy(independent, Array(keys.length).fill(0.4), 0, { key, personKeys: keys })).toEqual(expected);
    }
  });
});

describe.each([
  ["the running sum", runningSum],
  ["the earlier method", earlier],
])("the total of %s", (_, method) => {
  it("is floor(start + expected), whatever the rounding", () => {
    fc.assert(
      fc.property(fc.array(awkward, { maxLength: 40, size: "max" }), starts, (probabilities, start) => {
        const expected = expectedEvents(Float64Array.from(probabilities));
        // A start is below 1, even where adding it to a whole number rounds up.
        const count = Number.isInteger(expected) ? expected : Math.floor(start + expected);
        expect(chosenBy(method, probabilities, start)).toHaveLength(count);
      }),
      { seed: SEED, numRuns: 1000 },
    );
  });

  it("includes the last event in orders where the sum falls a rounding error short of it", () => {
    // In this order they sum to 1, but 0.7 + 0.2 + 0.1 does not.
    for (const trial of range(100)) expect(chosenBy(method, [0.1, 0.2, 0.7], 0, batchOf(3, trial))).toHaveLength(1);
  });

  it("includes an event that is owed to probabilities too small to move the sum", () => {
    const tiny = Array(10).fill(1e-17);
    for (const trial of range(100)) expect(chosenBy(method, tiny, ALMOST_ONE, batchOf(10, trial))).toHaveLength(1);
  });

  it("is within one of its expectation over many batches too small for one event", () => {
    const tiny = fc.array(
      fc.integer({ min: 0, max: 300 }).map((value) => value / 1000),
      { maxLength: 2 },
    );
    fc.assert(
      fc.property(fc.array(tiny, { minLength: 200, maxLength: 200 }), fc.nat(), (cohorts, trial) => {
        expect(Math.abs(sum(binomialTrial(method, cohorts)(trial)) - sum(cohorts.flat()))).toBeLessThan(1);
      }),
      { seed: SEED, numRuns: 30 },
    );
  });

  it("is within one of its expectation in a cohort of 35,000", () => {
    const probabilities = range(35_000).map((person) => ((person * 37) % 1009) / 5000);
    expect(Math.abs(chosenBy(method, probabilities, 0.4).length - sum(probabilities))).toBeLessThan(1);
  });

  it("falls on other positions in another cohort that shares the key", () => {
    const { key, personKeys } = batchOf(200);
    const half = Array(100).fill(0.5);
    expect(chosenBy(method, half, 0.2, { key, personKeys: personKeys.slice(0, 100) })).not.toEqual(
      chosenBy(method, half, 0.2, { key, personKeys: personKeys.slice(100) }),
    );
  });
});

describe("the statistical tests", () => {
  /** Manual 4.4.1 from a sum of zero, with or without the two corrections. */
  const manualMethod = (corrected) => ({
    draw({ key }, probabilities, _start, chosen) {
      let [total, taken, count] = [0, false, 0];
      probabilities.forEach((probability, position) => {
        const [point, before] = [uniform(key.high, key.low, position), total];
        const crosses = before + probability >= 1;
        total += crosses ? probability - 1 : probability;
        const event = crosses
          ? !taken || point < total / (corrected ? before : 1 - before)
          : !taken && point < probability / (1 - before);
        taken = crosses ? taken && event : event || (corrected && taken);
        if (event) chosen[count++] = position;
      });
      return count;
    },
  });

  it("reject the earlier method as printed, and accept it as corrected", () => {
    const cohorts = [[0.3, 0.45, 0.45, 0.9, 0.05]];
    expect(biasEvidence(manualMethod(false), cohorts)).toBeGreaterThan(EVIDENCE_LIMIT);
    expect(biasEvidence(manualMethod(true), cohorts)).toBeLessThan(EVIDENCE_LIMIT);
  });

  it("reject a bias of 10 % for one person", () => {
    const biased = {
      draw: (batch, probabilities, start, chosen) =>
        runningSum.draw(batch, probabilities.with(0, 1.1 * probabilities[0]), start, chosen),
    };
    expect(biasEvidence(biased, [[0.3, 0.45, 0.45, 0.9, 0.05]])).toBeGreaterThan(EVIDENCE_LIMIT);
  });

  it("reject an unbiased method that visits persons in a fixed order", () => {
    const trial = binomialTrial(manualMethod(true), [Array(1000).fill(0.5)]);
    expect(overlapEvidence(trial, true)).toBeGreaterThan(EVIDENCE_LIMIT);
  });
});
