import { describe, expect, it } from "vitest";
import { DeclarationCheck } from "../../dist/harness/check/declarations.js";
import { differences } from "../../dist/harness/check/differences.js";
import { defineAttribute, defineUpdate } from "../../dist/src/index.js";
import { populate, runToy } from "../support/toy.js";

describe("the comparison of files", () => {
  const side = (label, files) => ({ label, files: new Map(Object.entries(files)) });
  const golden = side("golden", { "a.csv": "x\n1\n2\n3\n" });

  it.each([
    ["a missing table", {}, "a.csv is in golden, but run did not write it"],
    ["an extra table", { "a.csv": "x\n1\n2\n3\n", "b.csv": "x\n1\n" }, "b.csv from run is not in golden"],
    ["an empty table", { "a.csv": "x\n" }, "a.csv from run has no rows"],
    ["a missing row", { "a.csv": "x\n1\n3\n" }, "\n 1\n-2\n 3"],
    ["a missing last row", { "a.csv": "x\n1\n2\n" }, "\n-3"],
    ["an extra row", { "a.csv": "x\n1\n2\n3\n4\n" }, "\n+4"],
    ["an empty row", { "a.csv": "x\n1\n\n2\n3\n" }, "\n+\n"],
    ["the same number written otherwise", { "a.csv": "x\n1.0\n2\n3\n" }, "-1\n+1.0"],
  ])("fails on %s", (_, files, message) => {
    expect(differences(golden, side("run", files))).toEqual([expect.stringContaining(message)]);
  });

  it("fails on a table that is empty on both sides", () => {
    expect(differences(side("golden", { "a.csv": "x\n" }), side("run", { "a.csv": "x\n" }))).toHaveLength(1);
  });

  it("stays short when every row differs", () => {
    const table = (offset) => ({
      "a.csv": `x\n${Array.from({ length: 50_000 }, (_, row) => row + offset).join("\n")}\n`,
    });
    expect(differences(side("golden", table(0)), side("run", table(0.5)))[0].split("\n").length).toBeLessThan(20);
  });
});

describe("the check of declarations", () => {
  it("names a step that writes a column that it only declared to read", async () => {
    const [free, held] = ["free", "held"].map((name) => defineAttribute({ name, type: "uint8", description: name }));
    const step = defineUpdate({
      name: "toy.step",
      cohorts: { status: "resident" },
      reads: [held],
      writes: [free],
      apply({ columns, cohort, rows, move }) {
        columns.free[cohort.start] = 1;
        if (cohort.sex === "female") columns.held[cohort.start + 1] = 7;
        move(rows.subarray(1, 2), "abroad");
      },
    });
    const owner = defineUpdate({ name: "toy.owner", cohorts: { status: "resident" }, writes: [held], apply() {} });
    const declarations = new DeclarationCheck();
    await runToy(
      { attributes: [free, held], start: [populate({ size: 3 }), owner], year: [step] },
      { observers: [declarations] },
    );
    expect([...declarations.breaches.values()]).toEqual([
      "step toy.step changed held, which it does not declare that it writes. In 2001 it went from 0 to 7 for person 5 (abroad female born 1980, free 0, held 7)",
    ]);
  });
});
