import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { BI_UNIFORM_METHODS, UNIFORM_METHODS } from "../../../src/engine/draws/index.js";
import { EVIDENCE_LIMIT, evennessEvidence, worstShare } from "../random/evidence.js";
import { batchOf, keyOf, overlapEvidence, personKeysOf, range, SEED, TRIALS } from "./trials.js";

const single = (method) => (batch) => {
  const out = new Float64Array(batch.personKeys.length);
  method.draw(batch, out);
  return [out];
};
const pair = (method) => (batch) => {
  const axes = [new Float64Array(batch.personKeys.length), new Float64Array(batch.personKeys.length)];
  method.draw(batch, ...axes);
  return axes;
};
const [independent, stratified] = UNIFORM_METHODS.map(single);
const [independentPairs, stratifiedPairs] = BI_UNIFORM_METHODS.map(pair);

/** The tile of a person's point, when each axis is cut into its number of `parts`. */
const tileOf = (axes, parts, person) =>
  axes.reduce((tile, axis, index) => tile * parts[index] + Math.floor(axis[person] * parts[index]), 0);

function tileCounts(axes, parts) {
  const counts = new Int32Array(parts.reduce((product, each) => product * each));
  for (let person = 0; person < axes[0].length; person++) counts[tileOf(axes, parts, person)]++;
  return counts;
}
const countRange = (counts) => Math.max(...counts) - Math.min(...counts);

/** Evidence that some person's points do not fall evenly on the tiles. */
function biasEvidence(draw, size, parts) {
  const tiles = parts.reduce((product, each) => product * each);
  const personKeys = personKeysOf(size);
  const hits = new Int32Array(size * tiles);
  for (let trial = 0; trial < TRIALS; trial++) {
    const axes = draw({ key: keyOf(trial), personKeys });
    for (let person = 0; person < size; person++) hits[person * tiles + tileOf(axes, parts, person)]++;
  }
  return worstShare(hits, TRIALS, () => 1 / tiles);
}

describe.each([
  ["independent values", independent, [3], false],
  ["stratified values", stratified, [3], true],
  ["independent pairs", independentPairs, [3, 3], false],
  ["stratified pairs", stratifiedPairs, [3, 3], true],
])("%s", (_, draw, parts, even) => {
  it("are uniform for every person", () => {
    fc.assert(
      fc.property(fc.integer({ min: 2, max: 25 }), (size) => biasEvidence(draw, size, parts) < EVIDENCE_LIMIT),
      { seed: SEED, numRuns: 3, endOnFailure: true, examples: [[1]] },
    );
  });

  it("are uniform at a fine scale too", () => {
    const personKeys = personKeysOf(1);
    const points = range(TRIALS).map((trial) => draw({ key: keyOf(trial), personKeys }));
    for (const axis of range(parts.length)) {
      for (const zoom of [1, 100, 4096]) {
        const values = points.map((axes) => (axes[axis][0] * zoom) % 1);
        expect(evennessEvidence(tileCounts([values], [200]))).toBeLessThan(EVIDENCE_LIMIT);
      }
    }
  });

  it.each([0, 1, 9001])("lie strictly between 0 and 1 for %d persons", (size) => {
    for (const axis of draw(batchOf(size))) expect(axis.filter((value) => value > 0 && value < 1)).toHaveLength(size);
  });

  it("are independent between two draws on the same persons", () => {
    const personKeys = personKeysOf(1000);
    const trial = (number) => draw({ key: keyOf(number), personKeys })[0].map((value) => Number(value < 0.5));
    expect(overlapEvidence(trial, even)).toBeLessThan(EVIDENCE_LIMIT);
  });

  it("do not depend on what was drawn before", () => {
    const before = draw(batchOf(37));
    draw(batchOf(555, 1));
    expect(draw(batchOf(37))).toEqual(before);
  });
});

it.each([
  ["value", independent],
  ["pair", independentPairs],
])("an independent %s is the same whoever else is in the batch", (_, draw) => {
  const { key, personKeys } = batchOf(50);
  expect(draw({ key, personKeys: personKeys.slice(20) })).toEqual(
    draw({ key, personKeys }).map((axis) => axis.slice(20)),
  );
});

describe("stratified values", () => {
  it("fill the deciles and the percentiles equally, within one", () => {
    fc.assert(
      fc.property(fc.nat(1200), fc.nat(), (size, trial) => {
        const axes = stratified(batchOf(size, trial));
        expect(countRange(tileCounts(axes, [10]))).toBe(size % 10 === 0 ? 0 : 1);
        expect(countRange(tileCounts(axes, [100]))).toBe(size % 100 === 0 ? 0 : 1);
      }),
      { seed: SEED, numRuns: 100, examples: [[100, 0]] },
    );
  });
});

describe("stratified pairs", () => {
  it("fill equal tiles of any binary shape equally, within one, and so both margins", () => {
    fc.assert(
      fc.property(fc.nat(9000), fc.nat(), fc.nat(12), (size, trial, digits) => {
        const axes = stratifiedPairs(batchOf(size, trial));
        for (const across of range(digits + 1)) {
          const counts = tileCounts(axes, [2 ** across, 2 ** (digits - across)]);
          expect(countRange(counts)).toBe(size % 2 ** digits === 0 ? 0 : 1);
        }
      }),
      { seed: SEED, numRuns: 40, examples: [[4096, 0, 12]] },
    );
  });
});

describe("the statistical tests", () => {
  it("reject values that are 10 % too small", () => {
    const shrunk = (batch) => stratified(batch).map((axis) => axis.map((value) => 0.9 * value));
    expect(biasEvidence(shrunk, 2, [3])).toBeGreaterThan(EVIDENCE_LIMIT);
  });

  it("reject pairs with uniform margins that depend on each other", () => {
    const twice = (batch) => [...stratified(batch), ...stratified(batch)];
    expect(biasEvidence(twice, 1, [3, 3])).toBeGreaterThan(EVIDENCE_LIMIT);
  });
});
