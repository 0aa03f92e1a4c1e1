import { expect, it } from "vitest";
import { defineAttribute } from "../../../src/engine/index.js";
import { MOST_ROWS, reserveMemory } from "../../../src/engine/store/shared-memory.js";

it("reserves room for the largest run that is allowed", () => {
  const wealth = defineAttribute({ name: "wealth", type: "float64", description: "The widest kind of column" });
  const { columns } = reserveMemory([wealth], MOST_ROWS / 2);
  expect(columns[0].maxByteLength).toBe(8 * MOST_ROWS);
});
