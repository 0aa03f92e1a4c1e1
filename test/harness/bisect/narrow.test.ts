import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { narrow } from "../../../harness/bisect/narrow.js";

describe("narrowing changes", () => {
  it("finds exactly those that are needed together, in a logarithmic number of trials each", async () => {
    const changes = Array.from({ length: 32 }, (_, index) => index);
    const property = fc.asyncProperty(fc.subarray(changes, { minLength: 1, maxLength: 3 }), async (needed) => {
      let trials = 0;
      const shows = async (some) => ++trials > 0 && needed.every((change) => some.includes(change));
      expect(await narrow(changes, shows)).toEqual(needed);
      expect(trials).toBeLessThanOrEqual(6 * needed.length);
    });
    await fc.assert(property, { seed: 1 });
  });

  it("gives the first of two that each suffice", async () => {
    expect(await narrow([..."abcde"], async (some) => some.includes("b") || some.includes("e"))).toEqual(["b"]);
  });
});
