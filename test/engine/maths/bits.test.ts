import { createHash } from "node:crypto";
import { describe, expect, it } from "vitest";
import { exp, inverseNormal, log, pow } from "../../../src/engine/maths/index.js";
import { bitsOf } from "./exact.js";

const functions = { exp, log, pow, inverseNormal };
const hex = (x) => bitsOf(x).toString(16).padStart(16, "0");

// These record what the functions return, not what is right: the accuracy tests see to that. If one fails on some
// machine, results differ there. If one fails after an edit, every golden result may change.
describe("the bits of each result", () => {
  it.each([
    ["exp", [1], "4005bf0a8b145769"],
    ["exp", [-0.1], "3fecf46d99d52b3a"],
    ["exp", [0.3465], "3ff6a03146cf6ead"],
    ["exp", [1e-10], "3ff000000006df38"],
    ["exp", [37.5], "4351293919c201e5"],
    ["exp", [709.78], "7fefe9ce5c4c52b4"],
    ["exp", [-740], "0000000000000055"],
    ["log", [2], "3fe62e42fefa39ef"],
    ["log", [0.1], "c0026bb1bbb55515"],
    ["log", [1.41], "3fd5fd5fabe64084"],
    ["log", [1.0000001], "3e7ad7f2847b6492"],
    ["log", [1.7e308], "40862dd08fdc6f88"],
    ["log", [5e-324], "c0874385446d71c3"],
    ["pow", [1.02, 100], "401cfa848313f2e0"],
    ["pow", [0.9, 2.5], "3fe89701ca9cf25e"],
    ["pow", [10, -300.5], "018b1b75833790ca"],
    ["pow", [-1.5, 7], "c031160000000000"],
    ["pow", [1.0000001, 1000000000], "48f349445c228792"],
    ["inverseNormal", [0.3], "bfe0c7e39582c5fa"],
    ["inverseNormal", [0.975], "3fff5c0331eeff82"],
    ["inverseNormal", [0.001], "c008b8cbb7204470"],
    ["inverseNormal", [1e-12], "c01c234fba57a32a"],
    ["inverseNormal", [5e-324], "c0433bd3f27fcd02"],
  ])("%s of %j is %s on every machine", (name, values, bits) => {
    expect(hex(functions[name](...values))).toBe(bits);
  });

  it.each([
    ["exp", (u) => exp(1454 * u - 745), "9ead9023c566cd401af56137c503a2c7"],
    ["log", (u) => log(u / (1 - u)), "d876bc75f79cc2325503dbd5d06eb36a"],
    ["pow", (u) => pow(3 * u, 200 * u - 77), "67effc86b192616e655d8d388882d2cd"],
    ["inverseNormal", (u) => inverseNormal(u * u * u), "305f3b07973e0235e300ecf03a01a3d2"],
  ])("%s has the same digest over 20,010 arguments on every machine", (_, valueAt, digest) => {
    const hash = createHash("sha256");
    for (let step = 1; step < 20011; step++) hash.update(hex(valueAt(step / 20011)));
    expect(hash.digest("hex").slice(0, 32)).toBe(digest);
  });
});
