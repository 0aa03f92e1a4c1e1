import fc from "fast-check";
import seedrandom from "seedrandom";
import { describe, expect, it } from "vitest";
import { hash, scramble, subkey, uniform } from "../../../src/engine/random/hash.js";
import { EVIDENCE_LIMIT, evennessEvidence } from "./evidence.js";
import { bitEvidence, pairEvidence } from "./related.js";

const WORD = 2n ** 32n;
const unsigned = (value) => BigInt.asUintN(32, BigInt(value));

function slowRounds(input, addend) {
  let x = ((input ^ (input / 2n ** 17n)) * 0xed5ad4bbn) % WORD;
  x = (((x ^ (x / 2n ** 11n)) + addend) * 0xac4c1b51n) % WORD;
  x = ((x ^ (x / 2n ** 15n)) * 0x31848babn) % WORD;
  return Number(x ^ (x / 2n ** 14n));
}

/** The hash in exact arithmetic, as an unsigned number. */
function slowHash(...words) {
  const [high, low, value] = words.map(unsigned);
  const turned = (high % 2n ** 16n) * 2n ** 16n + high / 2n ** 16n;
  return slowRounds(((value ^ high) + low) % WORD, low ^ turned);
}

/** The strongest evidence that flipping one input bit does not flip each output bit half of the time. */
function avalancheEvidence(mix, argument) {
  const random = seedrandom.alea("avalanche");
  const evidence = Array.from({ length: 32 }, (_, bit) =>
    bitEvidence(4000, () => {
      const words = [random.int32(), random.int32(), random.int32()];
      const before = mix(...words);
      words[argument] ^= 1 << bit;
      return before ^ mix(...words);
    }),
  );
  return Math.max(...evidence);
}

describe("hash", () => {
  it.each([
    [0, 0, 1, 0x042741d6],
    [1, 2, 3, 0xeeb34bc7],
    [-1, -1, -1, 0x127f588f],
    [2147483647, -2147483648, 5550203, 0x7dd58e68],
  ])("is pinned at (%d, %d, %d), since every result depends on it", (high, low, value, expected) => {
    expect(slowHash(high, low, value)).toBe(expected);
    expect(hash(high, low, value)).toBe(expected | 0);
  });

  it("agrees with exact arithmetic, as do scramble and uniform", () => {
    fc.assert(
      fc.property(fc.integer(), fc.integer(), fc.integer(), (high, low, value) => {
        expect(hash(high, low, value)).toBe(slowHash(high, low, value) | 0);
        expect(scramble(value)).toBe(slowRounds(unsigned(value), 0n) | 0);
        expect(uniform(high, low, value)).toBe((slowHash(high, low, value) + 0.5) / 2 ** 32);
      }),
      { seed: 1988, numRuns: 500 },
    );
  });

  it.each([
    ["the key's high half", 0],
    ["the key's low half", 1],
    ["the value", 2],
  ])("flips each bit half of the time when a bit of %s flips", (_, argument) => {
    expect(avalancheEvidence(hash, argument)).toBeLessThan(EVIDENCE_LIMIT);
  });

  it("would not do so with one round fewer", () => {
    const weak = (high, low, value) => {
      const x = Math.imul(((value ^ high) + low) | 0, 0xac4c1b51);
      const y = Math.imul(x ^ (x >>> 15), 0x31848bab);
      return y ^ (y >>> 14);
    };
    expect(avalancheEvidence(weak, 2)).toBeGreaterThan(EVIDENCE_LIMIT);
  });

  it.each([1, 2, 256, 65_536])("makes values %d apart independent", (gap) => {
    const at = (index) => hash(7, 11, gap * index);
    expect(
      pairEvidence(
        (index) => at(2 * index),
        (index) => at(2 * index + 1),
      ),
    ).toBeLessThan(EVIDENCE_LIMIT);
  });

  it.each([
    ["the next high half", { high: 6, low: 9 }],
    ["the next low half", { high: 5, low: 10 }],
    ["the low half's sign flipped", { high: 5, low: 9 | (1 << 31) }],
    ["both signs flipped", { high: 5 | (1 << 31), low: 9 | (1 << 31) }],
    ["the halves swapped", { high: 9, low: 5 }],
    ["a subkey", subkey({ high: 5, low: 9 }, 0)],
  ])("is independent under a key and %s", (_, { high, low }) => {
    const one = (value) => hash(5, 9, value);
    expect(pairEvidence(one, (value) => hash(high, low, value))).toBeLessThan(EVIDENCE_LIMIT);
    // Nor is it the same words in another order. By chance alone 0.0002 of them would recur.
    const words = new Set(Array.from({ length: 1024 }, (_, value) => one(value)));
    expect(
      Array.from({ length: 1024 }, (_, value) => hash(high, low, value)).filter((word) => words.has(word)),
    ).toEqual([]);
  });
});

describe("uniform", () => {
  it("spreads consecutive values evenly", () => {
    const counts = new Int32Array(1000);
    for (let value = 0; value < 500_000; value++) counts[Math.floor(1000 * uniform(3, 4, value))]++;
    expect(evennessEvidence(counts)).toBeLessThan(EVIDENCE_LIMIT);
  });

  it("is above 0 where the hash is 0", () => {
    expect(hash(0, 0, 0)).toBe(0);
    expect(uniform(0, 0, 0)).toBe(2 ** -33);
  });
});

describe("subkey", () => {
  const key = { high: 5, low: 9 };

  it("has independent halves", () => {
    const [high, low] = [(part) => subkey(key, part).high, (part) => subkey(key, part).low];
    expect(pairEvidence(high, low)).toBeLessThan(EVIDENCE_LIMIT);
  });

  it("gives one person independent values in neighbouring parts", () => {
    const at = (part) => hash(subkey(key, part).high, subkey(key, part).low, 42);
    const [even, odd] = [(index) => at(2 * index), (index) => at(2 * index + 1)];
    expect(pairEvidence(even, odd)).toBeLessThan(EVIDENCE_LIMIT);
  });
});
