import { expect, test } from "vitest";
import { alikeTogether } from "../../../src/engine/steps/alike.js";

test("persons of one kind come together, in their own order", () => {
  expect([...alikeTogether({ start: 10, size: 7 }, (row) => row % 3)]).toEqual([12, 15, 10, 13, 16, 11, 14]);
});

test.each([0, 1, 2048, 2049, 7000])("each of %i rows comes once, whatever the kinds", (size) => {
  const rows = alikeTogether({ start: 5, size }, (row) => Math.imul(row, 2654435761));
  expect([...rows].sort((a, b) => a - b)).toEqual(Array.from({ length: size }, (_, place) => 5 + place));
});
