import { describe, expect, it } from "vitest";
import { FAULTS } from "../../dist/harness/faults/catalogue/index.js";
import { hunt } from "../../dist/harness/faults/hunt.js";

describe("a hunt", () => {
  it("passes a fault that is caught and placed, and fails one that is misplaced, harmless, broken or stale", async () => {
    const caught = FAULTS.find(({ name }) => name === "engine.lost-move");
    const changing = (find, replace) => ({
      ...caught,
      scenario: "vital",
      reestimate: { sample_size: 0.001, sim_end: 2002 },
      edits: [{ file: "src/model/mortality/deaths.ts", find, replace }],
    });
    const verdicts = await hunt([
      caught,
      { ...caught, step: "fertility.births" },
      changing("columns.deathYear[row] = year;", "columns.deathYear[row] = year + 0;"),
      changing("columns.deathYear[row] = year;", "columns.deathYear[row] = misspelt;"),
      changing("no such code", ""),
    ]);
    expect(verdicts[0]).toMatchObject({
      alarms: { invariants: expect.any(String) },
      divergence: { step: "mortality.deaths" },
    });
    expect(verdicts.map(({ problems }) => problems)).toEqual([
      [],
      ["compare names mortality.deaths, and not fertility.births"],
      ["no detector caught it"],
      [expect.stringMatching(/^it no longer applies: the changed code does not run: .*misspelt/)],
      [expect.stringContaining("it no longer applies: src/model/mortality/deaths.ts has 0 places")],
    ]);
  });
});
