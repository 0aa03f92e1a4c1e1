import { expect, it } from "vitest";
import { CORE_ATTRIBUTES } from "../../../src/engine/store/attribute.js";
import { Population } from "../../../src/engine/store/population.js";
import { reserveMemory } from "../../../src/engine/store/shared-memory.js";
import { NO_ROW, Store } from "../../../src/engine/store/store.js";

const WOMEN = { status: "resident", sex: "female", birthYear: 1990 };

function withReserved(count) {
  const store = new Store(CORE_ATTRIBUTES, reserveMemory(CORE_ATTRIBUTES, 100));
  const population = new Population(store, { recycle: true }, count);
  return { store, add: (persons, ids) => population.add(WOMEN, new Int32Array(persons), ids && Int32Array.from(ids)) };
}

it("gives persons the reserved ids that are asked for, and others the ids after them", () => {
  const { store, add } = withReserved(10);
  const first = add(2, [7, 3]);
  add(1);
  expect([...store.ids.subarray(first, first + 3)]).toEqual([7, 3, 11]);
  expect([7, 3, 11, 5].map((id) => store.rowOf(id))).toEqual([first, first + 1, first + 2, NO_ROW]);
});

it("refuses an id that is in use, or is not reserved", () => {
  const { add } = withReserved(10);
  add(1, [7]);
  expect(() => add(1, [7])).toThrow("the id 7 is in use");
  expect(() => add(1, [11])).toThrow("the id 11 is not among the reserved ones");
});
