import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { firstDivergence, traceSide } from "../../../dist/harness/compare/divergence.js";
import { scratch } from "../../support/scratch.js";
import { toySide } from "./support.js";

const resting = (code) => toySide(`model.year[1] = each("rest", (columns, row, id, year) => { ${code} });`);

describe("the first divergence of two packages", () => {
  it("names the year, step, column, cohort and lowest id, down to the last bit", async () => {
    const changed = toySide("model.year[0] = earn((id, year) => (year === 2002 && id >= 13 ? 2 ** -45 : 0));");
    expect(await firstDivergence(toySide(), changed)).toEqual({
      kind: "persons",
      year: 2002,
      step: "earn",
      columns: ["wealth"],
      column: "wealth",
      cohort: "resident female born 1980",
      person: 13,
      values: [200, 200 + 2 ** -45],
      otherValues: {},
      personsDiffering: 8,
      persons: 20,
      personsOnlyIn: [0, 0],
    });
  });

  it("gives categories by their labels, and NaN as text", async () => {
    const changed = resting("if (id === 4) { columns.work[row] = 1; columns.wealth[row] = NaN; }");
    expect(await firstDivergence(toySide(), changed)).toMatchObject({
      step: "rest",
      person: 4,
      values: [100, "NaN"],
      otherValues: { work: ["idle", "employed"] },
    });
  });

  it("names a person whom only one side has, and the added step that made her", async () => {
    const changed = toySide(`model.year.push(defineStep({ name: "arrive", run(driver) {
      driver.add({ status: "abroad", sex: "female", birthYear: 1990 }, Int32Array.of(7));
    } }));`);
    expect(await firstDivergence(toySide(), changed)).toMatchObject({
      year: 2001,
      step: "arrive",
      stepOnlyIn: "B",
      person: 21,
      column: "cohort",
      values: [null, "abroad female born 1990"],
      personsDiffering: 1,
      personsOnlyIn: [0, 1],
      columns: ["cohort"],
    });
  });

  it("runs a traced side no second time, and finds nothing in a new column or an idle step", async () => {
    const log = join(scratch(), "runs");
    const trace = await traceSide(toySide(`writeFileSync(${JSON.stringify(log)}, "x", { flag: "a" });`));
    const grown =
      toySide(`model.attributes.push(defineAttribute({ name: "new", type: "uint8", default: 3, description: "" }));
      model.year.unshift(each("idle", () => {}));`);
    expect(await firstDivergence(trace, grown)).toBeUndefined();
    const changed = resting("columns.work[row] = 1;");
    expect(await firstDivergence(trace, changed, { person: false })).toMatchObject({ step: "rest", column: "work" });
    expect(readFileSync(log, "utf8")).toBe("x");
  });

  it("names no person on a side that does not repeat itself", async () => {
    const found = await firstDivergence(toySide(), resting("columns.wealth[row] = process.pid;"));
    expect(found).toMatchObject({ year: 2001, step: "rest", unrepeatable: ["B"] });
    expect(found.person).toBeUndefined();
  });

  it("names the step of a crash, even one that kills the process", async () => {
    const [thrown, killed] = ['throw new Error("boom")', 'process.kill(process.pid, "SIGKILL")'].map((code) =>
      resting(`if (year === 2002) ${code};`),
    );
    expect(await firstDivergence(thrown, killed)).toMatchObject({
      kind: "crash",
      year: 2002,
      step: "rest",
      values: [expect.stringContaining("boom"), expect.stringContaining("the process ended with")],
    });
  });

  it("stops a side that never ends, and reports a package that does not load", async () => {
    const [endless, missing] = await Promise.all([
      traceSide({ ...toySide("for (;;);"), timeoutSeconds: 0.5 }),
      traceSide({ packageFolder: scratch() }),
    ]);
    expect(endless.crash.message).toBe("the run was stopped after 0.5 s");
    expect(missing.crash).toMatchObject({
      step: "(before the first step)",
      message: expect.stringContaining("index.js"),
    });
  });
});
