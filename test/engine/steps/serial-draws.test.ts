import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { drawKey } from "../../../src/engine/random/keys.js";
import { drawWholePersons } from "../../../src/engine/steps/serial-draws.js";

const round = (expected, seed) => [
  ...drawWholePersons({ draw: (name) => ({ key: drawKey(seed, name, 2000) }) }, "toy", expected),
];
const sum = (values) => values.reduce((a, b) => a + b, 0);

describe("rounding to whole persons", () => {
  it("keeps every run of adjacent numbers within one, and whole numbers as they are", () => {
    const numbers = fc.array(fc.oneof(fc.nat(1000), fc.double({ min: 0, max: 3, noNaN: true })), { maxLength: 40 });
    const property = fc.property(numbers, fc.nat(), fc.nat(40), fc.nat(40), (expected, seed, from, to) => {
      const persons = round(expected, seed);
      expect(Math.abs(sum(persons.slice(from, to)) - sum(expected.slice(from, to)))).toBeLessThan(1);
      expected.forEach((value, index) => {
        expect([Math.floor(value), Math.ceil(value)]).toContain(persons[index]);
      });
    });
    fc.assert(property, { seed: 3 });
  });

  it("keeps each expectation", () => {
    const expected = [0.1, 2.45, 0.8];
    const draws = Array.from({ length: 4000 }, (_, seed) => round(expected, seed));
    expected.forEach((value, index) => {
      expect(Math.abs(sum(draws.map((persons) => persons[index])) / 4000 - value)).toBeLessThan(
        4 * Math.sqrt(0.25 / 4000),
      );
    });
  });

  it("stops at a negative number", () => {
    expect(() => round([-1], 1)).toThrow('the draw "toy" expects -1 persons');
  });
});
