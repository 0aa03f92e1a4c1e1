import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { HOMOGENEOUS_METHODS, MULTINOMIAL_METHODS } from "../../../src/engine/draws/index.js";
import { EVIDENCE_LIMIT } from "../random/evidence.js";
import { misses, outcomeBiasEvidence, rowOf } from "./outcomes.js";
import { batchOf, homogeneousTrial, multinomialTrial, overlapEvidence, range, SEED } from "./trials.js";

const [independent, simple, groupWise] = HOMOGENEOUS_METHODS;

const GROUPS = 3;
const tables = fc
  .integer({ min: 2, max: 6 })
  .chain((width) => fc.array(rowOf(width), { minLength: GROUPS, maxLength: GROUPS }));
const cohortOf = (minLength, maxLength) => fc.array(fc.nat(GROUPS - 1), { minLength, maxLength, size: "max" });
const rowsOf = (groups, table) => groups.map((group) => table[group]);

const TABLE = [
  [0.1, 0.2, 0.7],
  [0.5, 0, 0.5],
  [1 / 3, 1 / 3, 1 / 3],
];
const cycle = (size) => range(size).map((person) => person % GROUPS);

describe.each([
  ["the independent draw", independent],
  ["the simple method", simple],
  ["the group-wise method", groupWise],
])("%s", (_, method) => {
  it("gives every person their group's probabilities", () => {
    fc.assert(
      fc.property(tables, fc.array(cohortOf(1, 12), { minLength: 1, maxLength: 2 }), (table, cohorts) => {
        const trial = homogeneousTrial(method, cohorts, table);
        return outcomeBiasEvidence(trial, rowsOf(cohorts.flat(), table)) < EVIDENCE_LIMIT;
      }),
      { seed: SEED, numRuns: 4, endOnFailure: true },
    );
  });

  it("makes two draws on the same persons independent", () => {
    const trial = homogeneousTrial(method, [Array(1000).fill(0)], [[0.5, 0.5]]);
    expect(overlapEvidence(trial, method !== independent)).toBeLessThan(EVIDENCE_LIMIT);
  });

  it("handles no one, one person and certain outcomes", () => {
    const certain = range(GROUPS).map((group) => [0, 0, 0].with(group, 1));
    expect(homogeneousTrial(method, [[]], certain)(0)).toEqual([]);
    expect(homogeneousTrial(method, [[2]], certain)(0)).toEqual([2]);
    expect(homogeneousTrial(method, [cycle(900)], certain)(0)).toEqual(cycle(900));
  });

  it("leaves the table unchanged", () => {
    const table = Float64Array.from(TABLE.flat());
    method.draw(batchOf(20), Int32Array.from(cycle(20)), table, 3, new Int32Array(20));
    expect([...table]).toEqual(TABLE.flat());
  });

  it("does not depend on what was drawn before", () => {
    const trial = homogeneousTrial(method, [cycle(20)], TABLE);
    const before = trial(1);
    homogeneousTrial(method, [range(700)], Array(700).fill([0.1, 0.2, 0.3, 0.4]))(2);
    expect(trial(1)).toEqual(before);
  });

  it.each([-1, 3])("refuses group %d of three", (group) => {
    expect(() => homogeneousTrial(method, [[0, group]], TABLE)(0)).toThrow(
      `position 1 is in group ${group}, but the table of probabilities has 3 rows`,
    );
  });
});

describe("the independent draw", () => {
  it("agrees with the independent multinomial draw", () => {
    expect(homogeneousTrial(independent, [cycle(200)], TABLE)(5)).toEqual(
      multinomialTrial(MULTINOMIAL_METHODS[0], [rowsOf(cycle(200), TABLE)], 3)(5),
    );
  });
});

/** Checks each group's counts, by outcome, against what is expected of them. */
function assertEachGroup(method, check) {
  fc.assert(
    fc.property(tables, cohortOf(0, 200), fc.nat(), (table, groups, trial) => {
      const outcomes = homogeneousTrial(method, [groups], table)(trial);
      return table.every((row, group) => {
        const own = outcomes.filter((_, person) => groups[person] === group);
        return row.every((share, outcome) =>
          check(own.filter((drawn) => drawn === outcome).length, own.length * share),
        );
      });
    }),
    { seed: SEED, numRuns: 100 },
  );
}

describe("the simple method", () => {
  it("meets every expectation within one in each group", () => {
    assertEachGroup(simple, (count, expected) => Math.abs(count - expected) < 1);
  });
});

describe("the group-wise method", () => {
  it("gives each group at least the whole part of every expectation", () => {
    assertEachGroup(groupWise, (count, expected) => count >= Math.floor(expected));
  });

  it.each([
    ["one batch", fc.tuple(cohortOf(0, 300))],
    ["many batches of two", fc.array(cohortOf(2, 2), { maxLength: 100, size: "max" })],
  ])("meets every outcome's expectation within one in %s", (_, cases) => {
    fc.assert(
      fc.property(tables, cases, fc.nat(), (table, cohorts, trial) => {
        const outcomes = homogeneousTrial(groupWise, cohorts, table)(trial);
        expect(Math.max(...misses(outcomes, rowsOf(cohorts.flat(), table), table[0].length))).toBeLessThan(1);
      }),
      { seed: SEED, numRuns: 80 },
    );
  });
});
