import { describe, expect, it } from "vitest";
import { addSums } from "../../../src/engine/alignment/index.js";

describe("addSums", () => {
  it("adds element by element, and leaves its parts unchanged", () => {
    const parts = [Float64Array.of(1, 2), Float64Array.of(10, 20), Float64Array.of(100, 200)];
    expect([...addSums(parts)]).toEqual([111, 222]);
    expect([...parts[0]]).toEqual([1, 2]);
  });

  it("refuses sums of different lengths", () => {
    expect(() => addSums([Float64Array.of(1, 2), Float64Array.of(1)])).toThrow("lengths 2 and 1");
  });
});
