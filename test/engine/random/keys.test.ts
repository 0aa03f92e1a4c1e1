import { describe, expect, it } from "vitest";
import { hash } from "../../../src/engine/random/hash.js";
import { drawKey } from "../../../src/engine/random/keys.js";
import { EVIDENCE_LIMIT } from "./evidence.js";
import { bitEvidence, pairEvidence } from "./related.js";

describe("drawKey", () => {
  it("depends on nothing but the seed, the name and the year", () => {
    const before = drawKey(1, "mortality.deaths", 2024);
    drawKey(1, "fertility.births", 2024);
    expect(drawKey(1, "mortality.deaths", 2024)).toEqual(before);
  });

  it("tells apart inputs whose characters run together", () => {
    expect(drawKey(1, "2a", 3)).not.toEqual(drawKey(12, "a", 3));
    expect(drawKey(1, "a2", 3)).not.toEqual(drawKey(1, "a", 23));
  });

  describe.each([
    ["seeds", (index) => drawKey(index, "mortality.deaths", 2024)],
    ["names", (index) => drawKey(1, `step${index}.event`, 2024)],
    ["years", (index) => drawKey(1, "mortality.deaths", index)],
  ])("over consecutive %s", (_, keyAt) => {
    const keys = Array.from({ length: 40_000 }, (_, index) => keyAt(index));

    it("never repeats", () => {
      expect(new Set(keys.map(({ high, low }) => `${high} ${low}`)).size).toBe(keys.length);
    });

    it("has fair bits and independent halves", () => {
      const [high, low] = [(index) => keys[index].high, (index) => keys[index].low];
      expect(bitEvidence(keys.length, high)).toBeLessThan(EVIDENCE_LIMIT);
      expect(bitEvidence(keys.length, low)).toBeLessThan(EVIDENCE_LIMIT);
      expect(pairEvidence(high, low)).toBeLessThan(EVIDENCE_LIMIT);
    });

    it("gives one person independent values", () => {
      const at = (index) => hash(keys[index].high, keys[index].low, 42);
      const [even, odd] = [(index) => at(2 * index), (index) => at(2 * index + 1)];
      expect(pairEvidence(even, odd)).toBeLessThan(EVIDENCE_LIMIT);
    });
  });
});
