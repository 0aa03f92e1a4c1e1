import fc from "fast-check";
import { expect, test } from "vitest";
import { packColumn } from "../../../src/engine/store/pack.js";

const TYPES = [Uint8Array, Int16Array, Int32Array, Float64Array];
const shared = (Type, rows) => new Type(new SharedArrayBuffer(rows * Type.BYTES_PER_ELEMENT));
const gap = fc.oneof(fc.nat(9), fc.nat(3000));
const block = fc.record({
  size: fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 600, max: 6000 })),
  gapBefore: gap,
  gapAfter: gap,
  isStray: fc.boolean(),
});

/** The strays lie first and backwards, and the others after them in order. */
function planOf(blocks) {
  const plan = blocks.map((each) => ({ ...each }));
  let [from, to] = [0, 0];
  for (const each of [...plan.filter(({ isStray }) => isStray).reverse(), ...plan.filter(({ isStray }) => !isStray)]) {
    each.from = from + each.gapBefore;
    from = each.from + each.size;
  }
  for (const each of plan) {
    each.to = to + each.gapAfter;
    to = each.to + each.size;
  }
  return { plan, rows: Math.max(from, to) };
}

test("packing in place gives every block the values that a copy of the column had", () => {
  const property = fc.property(fc.constantFrom(...TYPES), fc.array(block, { maxLength: 8 }), (Type, blocks) => {
    const { plan, rows } = planOf(blocks);
    const column = shared(Type, rows);
    for (let row = 0; row < rows; row++) column[row] = 1 + (row % 251);
    const before = column.slice();
    packColumn({}, column, plan);
    for (const { from, to, size } of plan)
      expect(column.subarray(to, to + size).join()).toBe(before.subarray(from, from + size).join());
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});
