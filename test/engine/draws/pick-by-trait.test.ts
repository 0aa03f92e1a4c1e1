import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { pickByTrait } from "../../../src/engine/draws/index.js";
import { EVIDENCE_LIMIT, worstShare } from "../random/evidence.js";
import { keyOf, overlapEvidence, personKeysOf, range, SEED, TRIALS } from "./trials.js";

function picker(traits, wanted) {
  const [personKeys, classes] = [personKeysOf(traits.length), Int32Array.from(traits)];
  const chosen = new Int32Array(traits.length);
  return (trial) => {
    const left = Int32Array.from(wanted);
    const count = pickByTrait({ key: keyOf(trial), personKeys }, classes, left, chosen);
    return { chosen: chosen.slice(0, count), left };
  };
}

const traitsOf = (minLength, maxLength) =>
  fc.array(fc.integer({ min: -1, max: 2 }), { minLength, maxLength, size: "max" });
const wantedOf = (limit) => fc.tuple(fc.nat(limit), fc.nat(limit), fc.nat(limit));
const countOf = (values, value) => values.filter((each) => each === value).length;

describe("pickByTrait", () => {
  it("takes as many of each class as are wanted and present, in ascending order, and leaves the shortfall", () => {
    fc.assert(
      fc.property(traitsOf(0, 60), wantedOf(20), fc.nat(), (traits, wanted, trial) => {
        const { chosen, left } = picker(traits, wanted)(trial);
        const found = wanted.map((count, trait) => Math.min(count, countOf(traits, trait)));
        const picked = [...chosen].map((position) => traits[position]);
        expect([-1, 0, 1, 2].map((trait) => countOf(picked, trait))).toEqual([0, ...found]);
        expect([...left]).toEqual(wanted.map((count, trait) => count - found[trait]));
        expect([...chosen]).toEqual(range(traits.length).filter((position) => chosen.includes(position)));
      }),
      { seed: SEED, numRuns: 200, examples: [[[], [1, 0, 2], 0]] },
    );
  });

  it("gives all the persons of a class the same chance", () => {
    fc.assert(
      fc.property(traitsOf(12, 20), wantedOf(3), (traits, wanted) => {
        const pick = picker(traits, wanted);
        const hits = traits.map(() => 0);
        for (const trial of range(TRIALS)) for (const position of pick(trial).chosen) hits[position]++;
        const chances = traits.map((trait) => (trait < 0 ? 0 : Math.min(1, wanted[trait] / countOf(traits, trait))));
        return worstShare(hits, TRIALS, (position) => chances[position]) < EVIDENCE_LIMIT;
      }),
      { seed: SEED, numRuns: 4, endOnFailure: true },
    );
  });

  it("makes two picks among the same persons independent", () => {
    const pick = picker(Array(1000).fill(0), [500]);
    const trial = (number) => {
      const events = Array(1000).fill(0);
      for (const position of pick(number).chosen) events[position] = 1;
      return events;
    };
    expect(overlapEvidence(trial, true)).toBeLessThan(EVIDENCE_LIMIT);
  });

  it.each([-2, 2])("refuses trait %d of two", (trait) => {
    expect(() => picker([0, trait], [1, 1])(0)).toThrow(`position 1 has trait ${trait}, but there are 2 classes`);
  });
});
