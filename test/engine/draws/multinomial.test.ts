import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { MULTINOMIAL_METHODS, settleUndecided } from "../../../src/engine/draws/index.js";
import { EVIDENCE_LIMIT } from "../random/evidence.js";
import { misses, normalised, outcomeBiasEvidence, rowOf } from "./outcomes.js";
import { batchOf, keyOf, multinomialTrial, overlapEvidence, range, SEED, sum } from "./trials.js";

const [independent, rounding, hierarchical] = MULTINOMIAL_METHODS;

const cohortsOf = (widths, persons, cohorts) =>
  widths.chain((width) => fc.tuple(fc.constant(width), fc.array(fc.array(rowOf(width), persons), cohorts)));

/** Rows that differ from person to person, in which outcome 0 has `first`. */
const variedRows = (size, width, first) =>
  range(size).map((person) => {
    const rest = normalised(range(width - 1).map((outcome) => 1 + ((person * (outcome + 3) + outcome) % 17)));
    return [first, ...rest.map((share) => share * (1 - first))];
  });

describe.each([
  ["the independent draw", independent],
  ["dependent rounding", rounding],
  ["the hierarchical draw", hierarchical],
])("%s", (_, method) => {
  it("gives every person their own probabilities", () => {
    const cases = cohortsOf(
      fc.integer({ min: 2, max: 6 }),
      { minLength: 1, maxLength: 6 },
      { minLength: 1, maxLength: 2 },
    );
    fc.assert(
      fc.property(
        cases,
        ([width, cohorts]) =>
          outcomeBiasEvidence(multinomialTrial(method, cohorts, width), cohorts.flat()) < EVIDENCE_LIMIT,
      ),
      { seed: SEED, numRuns: 5, endOnFailure: true },
    );
  });

  it("makes two draws on the same persons independent", () => {
    const trial = multinomialTrial(method, [Array(1000).fill([0.5, 0.5])], 2);
    expect(overlapEvidence(trial, method.tied)).toBeLessThan(EVIDENCE_LIMIT);
  });

  it("gives everyone an outcome that is possible for them", () => {
    const cases = cohortsOf(fc.integer({ min: 1, max: 12 }), { maxLength: 20, size: "max" }, { maxLength: 3 });
    fc.assert(
      fc.property(cases, fc.nat(), ([width, cohorts], trial) => {
        const outcomes = multinomialTrial(method, cohorts, width)(trial);
        return cohorts.flat().every((row, person) => row[outcomes[person]] > 0);
      }),
      { seed: SEED, numRuns: 100 },
    );
  });

  it("handles no one, one person and certain outcomes", () => {
    expect(multinomialTrial(method, [[]], 3)(0)).toEqual([]);
    expect(multinomialTrial(method, [[[1]]], 1)(0)).toEqual([0]);
    const certain = range(300).map((person) => [0, 0, 0].with(person % 3, 1));
    expect(multinomialTrial(method, [certain], 3)(0)).toEqual(range(300).map((person) => person % 3));
  });

  it("gives no impossible outcome to a row whose sum falls short of 1", () => {
    const outcomes = multinomialTrial(method, [Array(500).fill([0, 0.5, 0.45, 0])], 4)(0);
    expect(new Set(outcomes)).toEqual(new Set([1, 2]));
  });

  it("does not depend on what was drawn before", () => {
    const trial = multinomialTrial(method, [variedRows(40, 5, 0.3)], 5);
    const before = trial(1);
    multinomialTrial(method, [variedRows(700, 5, 0.1)], 5)(2);
    expect(trial(1)).toEqual(before);
  });
});

describe("the independent draw", () => {
  it("gives a person the same outcome whoever else is in the batch", () => {
    const { key, personKeys } = batchOf(100);
    const rows = variedRows(100, 4, 0.2);
    const [all, some] = [new Int32Array(100), new Int32Array(60)];
    independent.draw({ key, personKeys }, Float64Array.from(rows.flat()), 4, all);
    independent.draw({ key, personKeys: personKeys.slice(40) }, Float64Array.from(rows.slice(40).flat()), 4, some);
    expect(some).toEqual(all.slice(40));
  });
});

describe.each([
  ["dependent rounding", rounding],
  ["the hierarchical draw", hierarchical],
])("the persons whom %s leaves undecided", (_, method) => {
  it("are fewer than the outcomes, have whole rows, and own their memory", () => {
    const draw = (rows, outcomes) => method.draw(batchOf(rows.length), Float64Array.from(rows.flat()), 28, outcomes);
    const outcomes = new Int32Array(2000);
    const undecided = draw(variedRows(2000, 28, 0.99), outcomes);
    const { positions, probabilities } = undecided;
    expect(positions.length).toBeGreaterThan(0);
    expect(positions.length).toBeLessThan(28);
    expect(positions.toSorted()).toEqual(Int32Array.from(range(2000).filter((person) => outcomes[person] === -1)));
    for (const row of range(positions.length)) {
      expect(sum(probabilities.slice(28 * row, 28 * row + 28))).toBeCloseTo(1, 12);
    }
    expect(positions.buffer.byteLength).toBe(4 * positions.length);
    expect(probabilities.buffer.byteLength).toBe(8 * 28 * positions.length);
    const copy = structuredClone(undecided);
    draw(variedRows(300, 28, 0.2), outcomes);
    expect(undecided).toEqual(copy);
  });
});

describe("dependent rounding", () => {
  const widths = fc.integer({ min: 2, max: 9 });

  it.each([
    ["one batch", cohortsOf(widths, { maxLength: 100, size: "max" }, { minLength: 1, maxLength: 1 })],
    ["many batches of one or two", cohortsOf(widths, { minLength: 1, maxLength: 2 }, { maxLength: 60, size: "max" })],
  ])("meets every outcome's expectation within one in %s", (_, cases) => {
    fc.assert(
      fc.property(cases, fc.nat(), ([width, cohorts], trial) => {
        const outcomes = multinomialTrial(rounding, cohorts, width)(trial);
        expect(Math.max(...misses(outcomes, cohorts.flat(), width))).toBeLessThan(1);
      }),
      { seed: SEED, numRuns: 80 },
    );
  });

  it.each([0.99, 1 / 28])("does so for 35,000 persons and 28 outcomes, of which the first has %d", (first) => {
    const patterns = variedRows(17, 28, first);
    const rows = range(35_000).map((person) => patterns[person % 17]);
    expect(Math.max(...misses(multinomialTrial(rounding, [rows], 28)(0), rows, 28))).toBeLessThan(1);
  });
});

describe("the hierarchical draw", () => {
  it("meets the expectation of outcome 0 within one over many batches", () => {
    const cases = cohortsOf(fc.integer({ min: 2, max: 9 }), { maxLength: 6 }, { maxLength: 30, size: "max" });
    fc.assert(
      fc.property(cases, fc.nat(), ([width, cohorts], trial) => {
        expect(misses(multinomialTrial(hierarchical, cohorts, width)(trial), cohorts.flat(), width)[0]).toBeLessThan(1);
      }),
      { seed: SEED, numRuns: 60 },
    );
  });

  it("meets every expectation within one when all have the same probabilities", () => {
    // A fork then passes on just its share of the persons, and keeps the fraction with the one left undecided.
    fc.assert(
      fc.property(rowOf(9), fc.nat(2000), fc.nat(), (row, size, trial) => {
        const rows = Array(size).fill(row);
        expect(Math.max(...misses(multinomialTrial(hierarchical, [rows], 9)(trial), rows, 9))).toBeLessThan(1);
      }),
      { seed: SEED, numRuns: 30 },
    );
  });
});

describe("settleUndecided", () => {
  it("gives each batch an array of its own, also where no one is undecided", () => {
    const none = { positions: new Int32Array(0), probabilities: new Float64Array(0) };
    const two = { positions: Int32Array.of(8, 3), probabilities: Float64Array.of(0, 1, 1, 0) };
    const settled = settleUndecided(keyOf(0), [none, two, none], 2);
    expect(settled).toEqual([new Int32Array(0), Int32Array.of(1, 0), new Int32Array(0)]);
    expect(settleUndecided(keyOf(0), [], 2)).toEqual([]);
  });

  it("keeps the probabilities of persons who form a branching tree, and so meet in no cycle", () => {
    const rows = [
      [0.3, 0.3, 0.4, 0, 0, 0, 0],
      [0, 0.6, 0, 0.4, 0, 0, 0],
      [0, 0.7, 0, 0, 0.3, 0, 0],
      [0, 0, 0, 0, 0.5, 0.5, 0],
      [0, 0, 0.65, 0, 0, 0, 0.35],
    ];
    const undecided = [{ positions: Int32Array.from(range(5)), probabilities: Float64Array.from(rows.flat()) }];
    const trial = (number) => settleUndecided(keyOf(number), undecided, 7)[0];
    expect(outcomeBiasEvidence(trial, rows)).toBeLessThan(EVIDENCE_LIMIT);
  });
});

describe("the statistical tests", () => {
  it("reject a bias of 10 % for one person", () => {
    const rows = variedRows(4, 3, 0.3);
    const biased = rows.with(0, variedRows(1, 3, 0.33)[0]);
    expect(outcomeBiasEvidence(multinomialTrial(rounding, [biased], 3), rows)).toBeGreaterThan(EVIDENCE_LIMIT);
  });
});
