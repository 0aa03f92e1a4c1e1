import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { recordOf } from "../../support/command.js";
import { readCsv } from "../../support/run.js";
import { scratch } from "../../support/scratch.js";
import { refusalOf, resultsIn, run } from "./support.js";

const BASE = {
  base_year: 2018,
  sim_end: 2027,
  sample_size: 0.0003,
  pension_table_years: 2026,
  checkpoint_years: "2023,2026",
};
const root = mkdtempSync(join(tmpdir(), "mosart-test-"));
const trunk = join(root, "trunk");
const at = (year) => join(trunk, `checkpoints/${year}.checkpoint`);

/** The whole model, with changes to its parameters and to the law. */
const scenario = (set, rules = "", options = {}) =>
  run({ job: scratch({ "change_parameters.con": rules }), set: { ...BASE, ...set }, ...options });

beforeAll(async () => {
  writeFileSync(join(root, "parameters.con"), "");
  await run({ job: root, set: BASE, out: trunk });
}, 60_000);
afterAll(() => rmSync(root, { recursive: true }));

describe("a branch", { timeout: 60_000 }, () => {
  it("gives the bytes of an unbroken run of its own job, with all that may differ", async () => {
    const set = {
      projection_alternative: "HHMH",
      exogenous_mortality: 2023,
      adjustment_mortality: 0.3,
      adjustment_work: -0.2,
      random_seed_change_year: 2024,
      random_seed_changed_value: 7,
      pension_table_years: "2024,2027",
      net_interest_rates: 0.01,
      present_value_year: 2023,
    };
    const rules = "all include settlement_2024\n1 accrual.rate 0.2 from 2024\n1 cohort.withdrawal_shift 1 born 1964\n";
    const branch = await scenario(set, rules, { branchFrom: at(2023) });
    expect(resultsIn(branch)).toEqual(resultsIn(await scenario(set, rules)));
    expect(resultsIn(branch)).not.toEqual(resultsIn(trunk));
    expect(recordOf(branch).branched_from).toMatchObject({ file: at(2023), year: 2023 });
  });

  it("may take the checkpoint's own run as its baseline, but no other", async () => {
    const set = { baseline_results: trunk, adjustment_work: -0.2 };
    const branch = await scenario(set, "", { branchFrom: at(2023) });
    expect(resultsIn(branch, /^tables/)).toEqual(resultsIn(await scenario(set), /^tables/));
    const other = { baseline_results: await scenario({ random_seed: 2 }) };
    expect(await refusalOf(scenario(other, "", { branchFrom: at(2023) }))).toContain("the shifts of baseline_results");
  });

  it.each([
    [{ random_seed: 2 }, "", "random_seed: 12345 there, 2 here"],
    [{ random_seed_change_year: 2023, random_seed_changed_value: 7 }, "", "random_seed_change_year"],
    [{ sim_end: 2028 }, "", "sim_end: 2027 there, 2028 here"],
    [{ exogenous_fertility: 2022 }, "", "exogenous_fertility: 2023 or later there, 2022 here"],
    [{ exogenous_work: 2025 }, "", "exogenous_work: 2024 there, 2025 here"],
    [{ emigrant_mortality_ratio: 2 }, "", "the demography of 2019"],
    [{ extra_tables: 1 }, "", "extra_tables"],
    [{ "override_mortality.deaths": 0 }, "", "override_mortality.deaths"],
    [{}, "1 accrual.rate 0.2 from 2023-12", "accrual.rate of pension system 1"],
    [{}, "1 cohort.toiler_accrual_rate 0.2 born 1990", "cohort.toiler_accrual_rate"],
    [{}, "1 cohort.withdrawal_shift 1 born 1963", "cohort.withdrawal_shift"],
  ])("is refused with %o and the rules %j", async (set, rules, cause) => {
    expect(await refusalOf(scenario(set, rules, { branchFrom: at(2023) }))).toContain(cause);
  });

  it("is refused with a coefficient file of its own", async () => {
    const folder = scratch({
      "mortality/longevity.csv": "name,value,basis\nclass_width,3,assumed\nrenewal_years,4,assumed\n",
    });
    const attempt = scenario({ behaviour_parameters: folder }, "", { branchFrom: at(2023) });
    expect(await refusalOf(attempt)).toContain("the input mortality/longevity.csv");
  });

  it("is refused with later rules that pension wealth has already counted on", async () => {
    const attempt = scenario({}, "1 accrual.rate 0.2 from 2040", { branchFrom: at(2026) });
    expect(await refusalOf(attempt)).toContain("which the pension tables of 2026 look ahead to");
  });

  it("needs one checkpoint, outside its own folder", async () => {
    expect(await refusalOf(run({ branchFrom: trunk }))).toContain("Name one of 2023.checkpoint, 2026.checkpoint");
    expect(await refusalOf(run({ branchFrom: scratch() }))).toContain("it holds no checkpoint");
    expect(await refusalOf(run({ branchFrom: at(1999) }))).toContain("it does not exist");
    expect(await refusalOf(run({ branchFrom: at(2023), out: trunk }))).toContain("in the results folder of this run");
  });
});

describe("a changed seed", () => {
  it.each([
    [2023, 2023],
    [0, 2021],
  ])(
    "with random_seed_change_year %i leaves the years before %i as they were, and no later one",
    async (stated, first) => {
      const set = { stratified_binomial: 0, exogenous_mortality: 0 };
      const changed = { ...set, random_seed_change_year: stated, random_seed_changed_value: 7 };
      const [a, b] = [await run({ set }), await run({ set: changed })].map((out) =>
        readCsv(out, "tables/population.csv"),
      );
      const differing = new Set(a.flatMap((row, index) => (row.persons === b[index].persons ? [] : row.year)));
      expect([...differing]).toEqual(Array.from({ length: 2027 - first }, (_, index) => first + index));
    },
  );
});
