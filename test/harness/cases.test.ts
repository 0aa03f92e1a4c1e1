import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { runCases } from "../../dist/harness/cases/cases.js";
import { harness } from "../support/harness.js";
import { scratch } from "../support/scratch.js";
import { describeWithShared, sharedFile } from "../support/shared.js";

const fileWith = (content) => join(scratch({ "cases.json": JSON.stringify(content) }), "cases.json");
const faultsOf = (each) => runCases(fileWith({ cases: [each] }))[0].faults;

describeWithShared("the published cases", () => {
  const file = sharedFile("rules", "cases.json");

  it("all pass", () => {
    const { status, stdout } = harness("cases", file);
    expect([status, stdout.trimEnd().split("\n").at(-1)]).toEqual([0, "59 passed, 0 failed"]);
  });

  it("each fail when one expected figure is moved just beyond the tolerance", () => {
    const { cases } = JSON.parse(readFileSync(file, "utf8"));
    const moved = (figures, by) => {
      const [name, value] = Object.entries(figures).at(-1);
      return { ...figures, [name]: typeof value === "object" ? moved(value, by) : value + by };
    };
    const wrong = cases.map((each) => ({ ...each, expected: moved(each.expected, 2.1 * each.tolerance) }));
    expect(runCases(fileWith({ cases: wrong })).map(({ faults }) => faults.length)).toEqual(cases.map(() => 1));
  });
});

describe("a case", () => {
  const orphan = {
    kind: "childPension",
    input: { rule: "from2024", g: 120_000, children: 2, insuranceYears: 20, deadParents: 2 },
  };

  it("passes on the rule: 2.25 basic amounts for an orphan, halved by insurance time", () => {
    expect(faultsOf({ ...orphan, expected: { monthlyPerChild: 11_250 } })).toEqual([]);
  });

  it("takes its own tax parameters", () => {
    const parameters = {
      ordinary_rate: 0.3,
      personal_allowance: 0,
      min_deduction_wage_max: 0,
      bracket1_from: 0,
      bracket2_from: null,
    };
    const input = { year: 2019, wage: 100_000, parameters };
    expect(faultsOf({ kind: "incomeTax", input, expected: { ordinaryTax: 30_000, bracketTax: 1700 } })).toEqual([]);
  });

  it.each([
    [
      { ...orphan, kind: "childPensions", expected: { a: 1 } },
      'unknown kind "childPensions". Did you mean "childPension"?',
    ],
    [{ ...orphan, expected: {} }, "it expects nothing"],
    [{ ...orphan, expected: { yearly: 1 } }, "yearly is not an output of this kind"],
    [{ ...orphan, input: { ...orphan.input, abroad: true }, expected: { monthlyPerChild: 11_250 } }, "abroad"],
    [{ ...orphan, input: { ...orphan.input, g: "many" }, expected: { monthlyPerChild: 11_250 } }, "g: Expected number"],
    [
      {
        kind: "pensionPoints",
        input: { income: { 1967: 10_800 } },
        expected: { points: { 1967: 1.01 } },
        tolerance: 1,
      },
      "points.1967 is 1, but 1.01",
    ],
  ])("fails with the cause: %#", (each, message) => {
    expect(faultsOf(each)).toEqual([expect.stringContaining(message)]);
  });

  it("gives exit code 1 when it fails, and 2 when the file holds none", () => {
    expect(harness("cases", fileWith({ cases: [{ kind: "other", expected: {} }] }))).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/0 passed, 1 failed\n$/),
    });
    expect(harness("cases", fileWith({ cases: [] })).status).toBe(2);
  });
});
