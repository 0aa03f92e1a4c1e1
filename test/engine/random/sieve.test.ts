import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { hash } from "../../../src/engine/random/hash.js";
import { sieve, sieveKernel } from "../../../src/engine/random/sieve.js";

function sharedValues(offset, length) {
  const all = new Int32Array(new SharedArrayBuffer((offset + length) * 4));
  return all.map((_, index) => Math.imul(index + 1, 0x9e3779b1)).subarray(offset);
}

test("the vector kernel is valid WebAssembly", () => {
  expect(sieveKernel()?.memory).toHaveLength(16384);
});

test("chooses just the values whose hash is within the limit, at any length and alignment", () => {
  const limits = fc.oneof(fc.constantFrom(0, 2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1), fc.nat({ max: 2 ** 32 - 1 }));
  const lengths = fc.oneof(fc.constantFrom(0, 255, 256, 4096, 4097, 8195), fc.nat({ max: 13000 }));
  const property = fc.property(fc.integer(), fc.integer(), limits, fc.nat(3), lengths, (high, low, limit, at, n) => {
    const values = sharedValues(at, n);
    const chosen = new Int32Array(n);
    const count = sieve({ high, low }, values, limit, chosen);
    const expected = [...values.keys()].filter((position) => hash(high, low, values[position]) >>> 0 <= limit);
    expect(chosen.subarray(0, count).join()).toBe(expected.join());
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("a hash that equals the limit is chosen, and not under the limit before", () => {
  const values = sharedValues(0, 1000);
  const limit = hash(5, 6, values[700]) >>> 0;
  const chosenUnder = (most) => {
    const chosen = new Int32Array(1000);
    return [...chosen.subarray(0, sieve({ high: 5, low: 6 }, values, most, chosen))];
  };
  expect(chosenUnder(limit)).toContain(700);
  expect(chosenUnder(limit - 1)).not.toContain(700);
});

test("chooses the same in a process that has no WebAssembly", () => {
  const module = JSON.stringify(new URL("../../../dist/src/engine/random/sieve.js", import.meta.url).href);
  const script = `const { sieve } = await import(${module}); const chosen = new Int32Array(5000);
    const count = sieve({ high: 1, low: 2 }, chosen.map((_, index) => index), 4e7, chosen);
    console.log(chosen.subarray(0, count).join());`;
  const without = `delete globalThis.WebAssembly; ${script}`;
  const { stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", without], { encoding: "utf8" });
  const expected = [...Array(5000).keys()].filter((value) => hash(1, 2, value) >>> 0 <= 4e7);
  expect(expected.length).toBeGreaterThan(20);
  expect(stdout.trim()).toBe(expected.join());
});
