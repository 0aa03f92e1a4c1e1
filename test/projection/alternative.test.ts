import { describe, expect, it } from "vitest";
import { ALTERNATIVES, parseAlternative } from "../../src/projection/alternative.js";

describe("alternatives", () => {
  it("has 15, which all differ", () => {
    const parsed = Object.keys(ALTERNATIVES).map((code) => JSON.stringify(parseAlternative(code)));
    expect(new Set(parsed).size).toBe(15);
  });

  it.each([
    ["LHML", "L", "H", "L"],
    ["hkmk", "H", "K", "K"],
    ["MM0H", "M", "M", "H"],
    ["MMM0", "M", "M", "balanced"],
    ["LL00", "L", "L", "none"],
  ])("reads %s", (code, fertility, lifeExpectancy, immigration) => {
    expect(parseAlternative(code)).toEqual({ fertility, lifeExpectancy, immigration });
  });

  it.each([
    ["MMM", /four letters/],
    ["KMMM", /letter 1, for fertility/],
    ["M0MM", /letter 2, for life expectancy/],
    ["MMOO", /letter 3.*0 \(zero\)/],
    ["MMMX", /letter 4, for immigration/],
  ])("refuses %s", (code, message) => {
    expect(() => parseAlternative(code)).toThrow(message);
  });
});
