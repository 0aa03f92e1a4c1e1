import { describe, expect, it } from "vitest";
import { FAULTS } from "../../dist/harness/faults/catalogue/index.js";
import { edited, plantedFiles } from "../../dist/harness/faults/plant.js";

describe("an edit", () => {
  const edit = (text, find, replace) => edited(text, { file: "a.ts", find, replace });

  it("matches across line breaks, and takes its text literally", () => {
    expect(edit("f(a,\n    b[0]);", "a, b[0]", "$& + 1")).toBe("f($& + 1);");
  });

  it.each([
    ["x + x", "2 places"],
    ["y", "0 places"],
  ])("is refused in %j", (text, message) => {
    expect(() => edit(text, "x", "z")).toThrow(message);
  });
});

describe("the catalogue", () => {
  it("has no name twice, and every fault still fits the code", () => {
    expect(new Set(FAULTS.map(({ name }) => name)).size).toBe(FAULTS.length);
    for (const fault of FAULTS) expect(() => plantedFiles(fault), fault.name).not.toThrow();
  });
});
