import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { harness } from "../../support/harness.js";
import { scratch } from "../../support/scratch.js";

const TINY = ["sim_end=2002", "sample_size=0.0005"].flatMap((pair) => ["--set", pair]);

const drawing = (name) => `export default (mosart) => ({
  after: "demography",
  draws: [mosart.defineEvent({ name: ${name}, cohorts: { status: "resident" }, probability: () => 0.5 })],
});`;

function reestimate(...words) {
  const json = join(scratch(), "report.json");
  const { status, stdout } = harness("reestimate", ...words, ...TINY, "--brief", "--json", json);
  const { sections } = JSON.parse(readFileSync(json, "utf8"));
  const findingsOf = (kind) => sections.flatMap((section) => (section.kind === kind ? section.findings : []));
  return {
    status,
    stdout,
    ofModules: findingsOf("a module's draw"),
    unclaimed: findingsOf("draws with no re-estimation").map(({ term }) => term),
  };
}

describe("harness reestimate on a job with modules", () => {
  it("says that a module's draw is not re-estimated, and passes", () => {
    const set = ["override_nurses.leaving=0", "no_of_pension_systems=0"].flatMap((pair) => ["--set", pair]);
    const { status, stdout, ofModules } = reestimate("fixtures/examples/nurses", ...set);
    expect(ofModules).toEqual([{ term: "every term", verdict: "inconclusive", note: expect.any(String) }]);
    expect(stdout).toMatch(/^\? +nurses\.leaving .*\n.*not re-estimated.*nurses\.mjs/m);
    expect(status).toBe(0);
  });

  it("still fails a draw of the model's own that nothing claims, whatever the modules name theirs", () => {
    const models = new URL("../../../dist/harness/reestimate/models/index.js", import.meta.url);
    const folder = scratch({
      "forget.mjs": `import { MODELS } from "${models}"; MODELS.splice(MODELS.findIndex((one) => one.name === "fertility.boy"), 1);`,
      'modules/it\'s "#1".mjs': drawing('["fertility", "twins"].join(".")'),
      "modules/second.mjs": drawing('"moods.change"'),
    });
    vi.stubEnv("NODE_OPTIONS", `--import ${pathToFileURL(join(folder, "forget.mjs"))}`);
    onTestFinished(() => vi.unstubAllEnvs());
    const { status, ofModules, unclaimed } = reestimate("vital", "--set", `extensions=${join(folder, "modules")}`);
    expect(unclaimed).toEqual(["fertility.boy"]);
    expect(ofModules.map(({ note }) => note)).toEqual([
      expect.stringContaining('it\'s "#1".mjs'),
      expect.stringContaining("second.mjs"),
    ]);
    expect(status).toBe(1);
  });
});
