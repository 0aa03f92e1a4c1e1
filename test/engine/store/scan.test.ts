import fc from "fast-check";
import { expect, it } from "vitest";
import { firstRowUnlike } from "../../../src/engine/store/scan.js";

it("finds the first row with another value, as a plain search does, in long columns of both widths", () => {
  const row = fc.nat(70_000);
  const property = fc.property(
    fc.constantFrom(Int16Array, Int32Array),
    fc.nat(1),
    row,
    row,
    fc.array(row, { maxLength: 3 }),
    (Type, value, a, b, odd) => {
      const column = new Type(70_001).fill(value);
      for (const at of odd) column[at] = 256;
      const [start, end] = [Math.min(a, b), Math.max(a, b)];
      expect(firstRowUnlike(column, value, start, end)).toBe(Math.min(end, ...odd.filter((at) => at >= start)));
    },
  );
  fc.assert(property, { seed: 7, numRuns: 300 });
});
