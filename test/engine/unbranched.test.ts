import fc from "fast-check";
import { expect, test } from "vitest";
import { both, either, pick } from "../../src/engine/unbranched.js";

test("both, either and pick give what the operators do", () => {
  const property = fc.property(fc.boolean(), fc.boolean(), fc.integer(), fc.integer(), (one, other, first, second) => {
    expect(both(one, other)).toBe(one && other);
    expect(either(one, other)).toBe(one || other);
    expect(pick(one, first, second)).toBe(one ? first : second);
  });
  fc.assert(property, { seed: 1 });
});
