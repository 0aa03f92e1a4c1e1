import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { check } from "../../dist/harness/check/check.js";
import { readGolden } from "../../dist/harness/check/golden.js";
import { USUAL_VARIANTS, VARIANTS, variantNamed } from "../../dist/harness/check/variants.js";
import { scenarioNamed } from "../../dist/harness/scenarios.js";
import { PACKAGE_FOLDER } from "../../dist/src/index.js";
import { harness } from "../support/harness.js";
import { scratch } from "../support/scratch.js";

function goldenCopy() {
  const folder = scratch();
  cpSync(join(PACKAGE_FOLDER, "golden", "vital"), join(folder, "vital"), { recursive: true });
  return folder;
}

describe("harness check", () => {
  const checkVital = (golden, ...more) => harness("check", "vital", "--variant", "junk", "--golden", golden, ...more);

  it("passes on the golden files as they are", () => {
    expect(checkVital(goldenCopy())).toMatchObject({ status: 0, stdout: "ok   vital junk\n1 passed, 0 failed\n" });
  });

  it("exits 1 on one changed digit, and shows the diff, a replay, and reports for CI", () => {
    const golden = goldenCopy();
    const file = join(golden, "vital", "tables", "population.csv");
    const lines = readFileSync(file, "utf8").split("\n");
    const right = lines[1000];
    lines[1000] = right.replace(/0$/, "1");
    writeFileSync(file, lines.join("\n"));
    const [junit, json] = [join(golden, "out", "junit.xml"), join(golden, "out", "check.json")];
    const { status, stdout } = checkVital(golden, "--junit", junit, "--json", json);
    expect(status).toBe(1);
    expect(stdout).toContain("tables/population.csv first differs at line 1001");
    expect(stdout).toContain(
      `@@ -999,5 +999,5 @@\n      ${lines[998]}\n      ${lines[999]}\n     -${lines[1000]}\n     +${right}\n`,
    );
    expect(readFileSync(junit, "utf8")).toMatch(
      /tests="1" failures="1"[\s\S]*<failure message="tables\/population.csv/,
    );
    const report = JSON.parse(readFileSync(json, "utf8"));
    expect(report).toMatchObject({ passed: 0, failed: 1 });
    expect(stdout).toContain(`Replay: ${report.cases[0].replay}\n`);
    expect(harness(...report.cases[0].replay.split(" ").slice(2)).stdout).toBe(stdout);
  });

  it("fails where a scenario has no golden files", () => {
    expect(checkVital(scratch())).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("is not in golden/vital"),
    });
  });

  it.each([
    [["check", "vitals"], 'unknown scenario "vitals". Did you mean "vital"?'],
    [["check", "--variant", "threads-3"], 'unknown variant "threads-3"'],
    [["check", "--accept", "--variant", "junk"], "cannot be used with"],
    [["bench", "--repeats", "0"], "whole number above 0"],
    [["bench", "--baseline", "exit 7 ;"], "failed: exit code 7"],
  ])("exits 2 on %j", (args, message) => {
    expect(harness(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});

describe("accepting", () => {
  const accept = (goldenFolder, variants) =>
    check({ scenarios: [scenarioNamed("vital")], variants, goldenFolder, mode: "accept" });

  it("restores what is missing and removes what is left over", async () => {
    const golden = goldenCopy();
    rmSync(join(golden, "vital", "digests.csv"));
    writeFileSync(join(golden, "vital", "tables", "old.csv"), "a\n1\n");
    await accept(golden, [VARIANTS[0], VARIANTS.at(-1)]);
    expect(readGolden(join(golden, "vital"))).toEqual(readGolden(join(PACKAGE_FOLDER, "golden", "vital")));
  });

  it("writes nothing when a variant disagrees", async () => {
    const golden = scratch();
    const cases = await accept(golden, [VARIANTS[0], { name: "astray", set: { random_seed: 9 } }]);
    expect(cases[1].faults[0]).toContain("digests.csv first differs in 2000, at the step population.start");
    expect(existsSync(join(golden, "vital"))).toBe(false);
  });
});

describe("harness bench", () => {
  it("gives the baseline the size of the workload, and reports ratios to its time", () => {
    const json = join(scratch(), "bench.json");
    const { status, stdout } = harness(
      "bench",
      ...["--sample-size", "0.002", "--set", "sim_end=1961", "--set", "base_year=1960"],
      "--persons",
      "1600",
      "--repeats",
      "1",
      "--baseline",
      "echo person-years",
      "--json",
      json,
    );
    const { measurements, measures } = JSON.parse(readFileSync(json, "utf8"));
    const [baseline, ours] = measurements;
    expect([status, baseline.personYears]).toEqual([0, 1600]);
    expect(Math.abs(ours.personYears / (1600 * 47.07) - 1)).toBeLessThan(0.05);
    expect(measures[0].value).toBe(baseline.seconds / ours.seconds);
    // Norway had 3.6 million residents in 1961.
    expect(measurements.slice(3).map(({ personYears }) => Math.round(personYears / 720))).toEqual([50, 1, 1, 1, 10]);
    expect(measures).toHaveLength(11);
    for (const { name } of measures) expect(stdout).toContain(name);
  });
});

it("the usual variants between them take every number of threads and every disturbance", () => {
  const threads = (variants) => [...new Set(variants.map(({ set }) => set.no_of_threads))];
  const traits = (variants) =>
    new Set(
      variants.flatMap(({ name: _, set, audit, ...flags }) =>
        Object.entries({ ...set, ...audit, ...flags }).map(String),
      ),
    );
  expect(threads(USUAL_VARIANTS)).toEqual([0, 1, 2, 7]);
  expect(traits(USUAL_VARIANTS)).toEqual(traits(VARIANTS));
  expect(variantNamed("threads-2+junk")).toMatchObject({ set: { no_of_threads: 2 }, audit: { junk: true } });
});
