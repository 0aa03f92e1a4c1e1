import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ANY_TRAIT, match, shelve, UNMATCHED } from "../../../src/engine/matching/index.js";

/** Candidates are numbered by their position in `candidates`. */
function run(candidates, seekers, { reach = 0, allows = () => true, seed = 1 } = {}) {
  const shelves = [];
  for (const place of new Set(candidates.map(({ place }) => place))) {
    const members = Int32Array.from(candidates.keys()).filter((index) => candidates[index].place === place);
    const sorted = new Int32Array(members.length);
    const traits = members.map((index) => candidates[index].trait ?? 0);
    shelves[place] = { candidates: sorted, sizes: shelve(members, traits, sorted) };
  }
  return [...match({ key: { high: seed, low: 7 }, seekers, shelves, reach, allows })];
}

const anyone = (place) => ({ place, wishes: [ANY_TRAIT] });

function trials(count, trial) {
  const counts = {};
  for (let seed = 0; seed < count; seed++) {
    const outcome = trial(seed);
    counts[outcome] = (counts[outcome] ?? 0) + 1;
  }
  return counts;
}

describe("matching", () => {
  it("gives no candidate twice or against the rules, and leaves nobody unmatched while a fitting one is free", () => {
    const place = fc.nat(6);
    const candidates = fc.array(fc.record({ place, trait: fc.constantFrom(0, 1, 5, 31) }), { maxLength: 25 });
    const wishes = fc.array(fc.constantFrom(1, 2, 34, 1 << 31, ANY_TRAIT), { maxLength: 3 });
    const seekers = fc.array(fc.record({ place, wishes, refuses: fc.nat(2) }), { maxLength: 25 });
    const allows = (seeker, candidate) => candidate % 3 !== seeker.refuses;
    const property = fc.property(candidates, seekers, fc.nat(3), (candidates, seekers, reach) => {
      const matches = run(candidates, seekers, { reach, allows });
      const fits = (seeker, index) =>
        allows(seeker, index) &&
        Math.abs(candidates[index].place - seeker.place) <= reach &&
        seeker.wishes.some((traits) => traits & (1 << candidates[index].trait));
      const taken = matches.filter((index) => index !== UNMATCHED);
      expect(new Set(taken).size).toBe(taken.length);
      const free = [...candidates.keys()].filter((index) => !taken.includes(index));
      seekers.forEach((seeker, at) => {
        if (matches[at] === UNMATCHED) expect(free.filter((index) => fits(seeker, index))).toEqual([]);
        else expect(fits(seeker, matches[at])).toBe(true);
      });
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it("copes with an empty side", () => {
    expect(run([], [anyone(3), anyone(0)], { reach: 5 })).toEqual([UNMATCHED, UNMATCHED]);
    expect(run([{ place: 3 }], [])).toEqual([]);
  });

  it("goes to the nearest shelf, but further for a trait that is wanted more", () => {
    const candidates = [{ place: 8, trait: 1 }, { place: 4 }, { place: 2 }];
    expect(run(candidates, [anyone(5)], { reach: 3 })).toEqual([1]);
    expect(run(candidates, [{ place: 5, wishes: [2, ANY_TRAIT] }], { reach: 3 })).toEqual([0]);
    expect(run(candidates, [{ place: 5, wishes: [2, ANY_TRAIT] }], { reach: 2 })).toEqual([1]);
  });

  // Of 3,000 trials with three equal outcomes, each has 1,000 with a standard deviation of 26.
  it("takes each allowed candidate equally often, however the traits are spread", () => {
    const candidates = [0, 0, 0, 4].map((trait) => ({ place: 0, trait }));
    const counts = trials(3000, (seed) => run(candidates, [anyone(0)], { seed, allows: (_, index) => index > 0 })[0]);
    expect(Object.keys(counts)).toEqual(["1", "2", "3"]);
    for (const count of Object.values(counts)) expect(Math.abs(count - 1000)).toBeLessThan(104);
  });

  it("lets a shortage fall on all seekers alike", () => {
    const counts = trials(3000, (seed) => run([{ place: 0 }], [0, 0, 0].map(anyone), { seed }).indexOf(0));
    for (const seeker of [0, 1, 2]) expect(Math.abs(counts[seeker] - 1000)).toBeLessThan(104);
  });

  it("looks at one candidate for each match, however large the pool", () => {
    let looks = 0;
    const candidates = Array.from({ length: 20_000 }, (_, index) => ({ place: index % 4, trait: index % 7 }));
    run(candidates, Array(25_000).fill(anyone(0)), { reach: 3, allows: () => ++looks > 0 });
    expect(looks).toBe(20_000);
  });

  it("refuses a trait that a set cannot hold", () => {
    expect(() => run([{ place: 0, trait: 32 }], [])).toThrow("must be from 0 to 31, not 32");
  });
});
