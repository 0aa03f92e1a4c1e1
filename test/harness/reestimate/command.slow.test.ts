import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { harness } from "../../support/harness.js";
import { scratch } from "../../support/scratch.js";

const SMALL = ["--set", "sim_end=1963", "--set", "sample_size=0.01"];
const TINY = ["--set", "sim_end=2002", "--set", "sample_size=0.001"];

describe("harness reestimate", () => {
  it("refuses a job that estimates its own coefficients, since it would be held to the wrong ones", () => {
    const { status, stderr } = harness("reestimate", "fixtures/examples/register", "--set", "include_estimation=1");
    expect(status).toBe(2);
    expect(stderr).toContain("Run mosart estimate behaviour");
  });

  it("claims every draw of the reference scenario, reads all its files, and ends with the counts", () => {
    const json = join(scratch(), "report.json");
    const { status, stdout } = harness("reestimate", ...SMALL, "--json", json);
    const { passed, inconclusive, absorbed, sections } = JSON.parse(readFileSync(json, "utf8"));
    expect(status).toBe(0);
    expect(stdout).not.toContain("cannot read");
    expect(stdout.trimEnd().split("\n").slice(-2)).toEqual([
      `${inconclusive} inconclusive, ${absorbed} absorbed by alignment`,
      `${passed} passed, 0 failed`,
    ]);
    expect(stdout.match(/^ {2}pass /gm)).toHaveLength(passed);
    expect(sections.find(({ name }) => name === "fertility.boy").findings).toContainEqual({
      term: "everyone",
      verdict: "pass",
      file: expect.closeTo(0.51369),
      estimate: expect.closeTo(0.514),
      standardError: expect.closeTo(0.5 / Math.sqrt(3 * 630), 3),
      pValue: expect.any(Number),
      visibleError: expect.any(Number),
    });
  });

  it("exits 1 on a draw with no re-estimation, and gives a replay and a report for CI", () => {
    const models = new URL("../../../dist/harness/reestimate/models/index.js", import.meta.url);
    const folder = scratch({
      "forget.mjs": `import { MODELS } from "${models}"; MODELS.splice(MODELS.findIndex((one) => one.name === "fertility.boy"), 1);`,
    });
    vi.stubEnv("NODE_OPTIONS", `--import ${pathToFileURL(join(folder, "forget.mjs"))}`);
    onTestFinished(() => vi.unstubAllEnvs());
    const { status, stdout } = harness("reestimate", "vital", ...TINY, "--brief", "--junit", join(folder, "junit.xml"));
    expect(status).toBe(1);
    expect(stdout).toMatch(/FAIL +fertility\.boy \(the step fertility\.births declares this draw/);
    expect(stdout).toContain(`Replay: npx harness reestimate vital ${TINY.join(" ")}\n`);
    expect(stdout).toMatch(/\n\d+ passed, 1 failed\n$/);
    expect(readFileSync(join(folder, "junit.xml"), "utf8")).toMatch(/name="fertility\.boy"[^/]*>\s*<failure/);
  });

  it("exits 2 on an unknown parameter", () => {
    expect(harness("reestimate", "--set", "sim_ends=2000")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Did you mean "sim_end"'),
    });
  });
});
