import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { PACKAGE_FOLDER, runJob } from "../../dist/src/index.js";

const folder = mkdtempSync(join(tmpdir(), "mosart-baseline-"));
const at = (name) => join(folder, name);
const SMALL = { base_year: 2020, sim_end: 2026, sample_size: 0.002, no_of_pension_systems: 1 };
const run = (name, set = {}) => runJob({ set: { ...SMALL, ...set }, out: at(name) });
const reusing = { baseline_results: at("baseline") };

function workersIn({ tables: { labour_supply } }, year) {
  const column = labour_supply.columns.indexOf("working");
  return labour_supply.rows.filter((row) => row[0] === year).reduce((sum, row) => sum + row[column], 0);
}

let baseline = {};
beforeAll(async () => {
  baseline = await run("baseline");
});
afterAll(() => rmSync(folder, { recursive: true }));

it("repeats the baseline when nothing else is changed, on threads too", async () => {
  const { tables } = await run("same", { ...reusing, no_of_threads: 2 });
  expect(tables).toEqual(baseline.tables);
  const { inputs } = JSON.parse(readFileSync(at("same/run.json"), "utf8"));
  expect(inputs.map(({ name }) => name)).toContain("baseline_results/sim.adjust.work");
});

it("lets a change of behaviour show, where alignment cancels it", async () => {
  const bundled = readFileSync(join(PACKAGE_FOLDER, "fixtures/norway/behaviour/labour/work.csv"), "utf8");
  mkdirSync(at("reform/labour"), { recursive: true });
  writeFileSync(at("reform/labour/work.csv"), `${bundled}year=2022+,-1,assumed\n`);
  const reform = { behaviour_parameters: at("reform") };
  const [aligned, reused] = [await run("aligned", reform), await run("reused", { ...reform, ...reusing })];

  expect(workersIn(reused, 2021)).toBe(workersIn(baseline, 2021));
  // 2023 is an aligned year, and 2026 one that carries the last shifts on.
  for (const year of [2023, 2026]) {
    expect(workersIn(aligned, year) / workersIn(baseline, year)).toBeCloseTo(1, 1.5);
    expect(workersIn(reused, year) / workersIn(baseline, year)).toBeLessThan(0.95);
  }
});

it.each([
  [{ sample_size: 0.001 }, "that run has sample_size 0.002, and this one 0.001"],
  [{ exogenous_work: 2022 }, "that run has exogenous_work 2024, and this one 2022"],
  [{ sim_end: 2030 }, "that run ends in 2026, and this one in 2030"],
  [{ baseline_results: folder }, "holds no complete results"],
])("refuses a baseline that does not fit %o", async (set, message) => {
  await expect(run("refused", { ...reusing, ...set })).rejects.toThrow(message);
});

it("refuses to write over its own baseline", async () => {
  await expect(run("baseline", reusing)).rejects.toThrow("this run writes there");
});
