import fc from "fast-check";
import { expect, it } from "vitest";
import { Ids, idText } from "../../../src/job/register/ids.js";

it("numbers any ids by length and then letters, whatever order they come in", () => {
  const texts = fc.uniqueArray(fc.string({ unit: "binary", minLength: 1 }), { maxLength: 1500, size: "max" });
  fc.assert(
    fc.property(texts, (given) => {
      const ids = new Ids();
      for (const text of given) ids.add(text);
      const sorted = ids.sorted();
      const expected = given.toSorted((a, b) => a.length - b.length || (a < b ? -1 : 1));
      expect(expected.map((_, index) => sorted.textOf(index + 1))).toEqual(expected);
      expect(expected.map((text) => sorted.numberOf(text))).toEqual(expected.map((_, index) => index + 1));
      expect(sorted.numberOf("")).toBe(0);
    }),
    { seed: 1, numRuns: 4 },
  );
});

it("takes 17.0 for 17 and 1e+05 for 100000, and leaves leading zeros and other points alone", () => {
  expect([17, "17.0", "017", "17.00", "a.0", "1e+05", "1e5"].map(idText)).toEqual([
    "17",
    "17",
    "017",
    "17.00",
    "a.0",
    "100000",
    "1e5",
  ]);
});
