import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { RowAllocator } from "../../../src/engine/store/row-allocator.js";

const actions = fc.array(fc.record({ rows: fc.integer({ min: 1, max: 20 }), release: fc.boolean(), which: fc.nat() }), {
  maxLength: 80,
});

describe("the row allocator", () => {
  it.each([true, false])("never hands out a row that is in use (recycling: %s)", (recycle) => {
    const property = fc.property(actions, (list) => {
      const allocator = new RowAllocator(recycle);
      const held = [];
      const taken = new Set();
      for (const { rows, release, which } of list) {
        if (release && held.length > 0) {
          const [[start, end]] = held.splice(which % held.length, 1);
          allocator.release(start, end);
          if (recycle) for (let row = start; row < end; row++) taken.delete(row);
          continue;
        }
        const next = held.at(which % (held.length + 1))?.[1];
        const start = next !== undefined && allocator.takeAt(next, rows) ? next : allocator.take(rows);
        for (let row = start; row < start + rows; row++) {
          expect(taken.has(row)).toBe(false);
          taken.add(row);
        }
        held.push([start, start + rows]);
      }
    });
    fc.assert(property, { seed: 1 });
  });

  it("joins freed neighbours into one run", () => {
    const allocator = new RowAllocator(true);
    allocator.take(40);
    allocator.release(0, 10);
    allocator.release(20, 30);
    allocator.release(10, 20);
    expect(allocator.take(30)).toBe(0);
    expect(allocator.take(1)).toBe(40);
  });
});
