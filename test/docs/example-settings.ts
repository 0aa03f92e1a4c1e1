/**
 * The program that each page's JavaScript and TypeScript examples are run in: its files, of which `main.ts` is started.
 * `block(sign, edits)` is the one example that holds `sign`, with the edits that make it small.
 */

import { SEXES } from "../../src/projection/dimensions.js";
import { range } from "../../src/rules/range.js";

const lines = (...parts) => `${parts.flat(3).join("\n")}\n`;

const ASSERT = 'import assert from "node:assert/strict";';
const SMALL_JOB = lines("base_year 2022", "sim_end 2024", "sample_size 0.0003");
const DEMOGRAPHIC_JOB = lines(SMALL_JOB, "life_courses 0");

/** Made up: rates that rise with age and fall with the years, with a ripple for the fit's second component. */
const deathRates = () =>
  lines(
    "year,sex,age,death_probability",
    range(2010, 2023).map((year) =>
      SEXES.map((sex) =>
        range(0, 100).map((age) => {
          const level = (sex === "male" ? -9.5 : -10) - 0.02 * (year - 2010) + 0.02 * Math.sin(year * age);
          return `${year},${sex},${age},${Math.exp(level + 0.085 * age).toFixed(8)}`;
        }),
      ),
    ),
  );

const engine = (block) => ({
  "my-model.ts": lines(
    'import { defineAttribute, defineEvent, defineLink, defineStep, entrantKeys, type Model } from "mosart-ts";',
    block("defineLink("),
    block("defineEvent("),
    block("driver.state("),
    `export function buildModel({ persons }: { persons: number }): Model {
      const start = defineStep({
        name: "start",
        writes: [smokes],
        run(driver) {
          const cohort = { status: "resident", sex: "female", birthYear: driver.year - 40 } as const;
          driver.add(cohort, entrantKeys([0], persons), (columns, first) => void columns.smokes.fill(1, first, first + persons));
        },
      });
      const smokers = defineStep({
        name: "tables.smokers",
        reads: [smokes],
        run({ cohorts, columns, record }) {
          for (const { start, end } of cohorts({ status: "resident" })) record("smokers", [columns.smokes.slice(start, end).filter(Boolean).length]);
        },
      });
      const steps = { start: [start], year: [quitting], yearEnd: [exposure, smokers] };
      return { attributes: [smokes, mother], ...steps, expectedPersons: persons };
    }`,
  ),
  "main.ts": lines(
    ASSERT,
    block("await simulate("),
    'assert.deepEqual(tables.get("exposure")?.at(-1), [2050, 26 * 1000]);',
    'assert.deepEqual(tables.get("smokers")?.slice(0, 2), [[1000], [970]]);',
  ),
});

const estimate = (block) => ({
  "deaths.csv": deathRates(),
  "my-job/parameters.con": DEMOGRAPHIC_JOB,
  "main.ts": lines(
    ASSERT,
    'import { writeFileSync } from "node:fs";',
    'import { fitLeeCarter, readRecord, runJob } from "mosart-ts";',
    block("fitLeeCarter("),
    'assert.match(String(readRecord("my-job/results/run.json")?.parameters.death_rates), /path\\.csv$/);',
  ),
});

const extending = (block) => ({
  "job/law.mjs": block("export default"),
  "job/parameters.con": lines(SMALL_JOB, "extensions law.mjs", "no_of_pension_systems 0"),
  "main.ts": lines(
    ASSERT,
    'import { runJob } from "mosart-ts";',
    'const { columns, rows } = (await runJob({ job: "job", set: { sample_size: 0.003 } })).tables.law;',
    'assert.equal(new Set(rows.map((row) => row[columns.indexOf("read_law")])).size, 2);',
  ),
});

/** The re-estimation is held to the page's own module, whose step is the one that the page moves into the model. */
const howToAttribute = (block) => ({
  "harness/reestimate/models/volunteers.ts": block("= logit({"),
  "main.ts": lines(
    ASSERT,
    'import { readFileSync } from "node:fs";',
    'import { loadJob, runJob } from "mosart-ts";',
    'import type { Fault } from "./harness/faults/fault.js";',
    'import { joining } from "./harness/reestimate/models/volunteers.js";',
    'import { Watcher } from "./harness/reestimate/watcher.js";',
    `const fault: Fault = ${block("edits:")};`,
    'assert.equal(readFileSync("study/volunteers.mjs", "utf8").split(fault.edits[0].find).length, 2);',
    "const set = { sim_end: 2022, sample_size: 0.001 };",
    'const job = loadJob("study", set);',
    'const watcher = new Watcher([joining], { ...job, parameters: { ...job.parameters, behaviour_parameters: "study" } });',
    'await runJob({ job: "study", set, audit: { observers: [watcher] } });',
    "const { findings = [] } = watcher.verdicts().sections.find(({ name }) => name === fault.step) ?? {};",
    'assert.deepEqual(findings.filter(({ verdict }) => verdict === "fail"), []);',
    'assert(findings.some(({ term, file }) => term === "working=yes" && file === -0.3));',
  ),
});

const pensionRules = (block) => ({
  "main.ts": lines(
    ASSERT,
    block("rules.accrual(").replace(
      /^(.*); \/\/ ([\d,]+)$/m,
      (_, call, shown) => `const [given, shown] = [${call}, ${shown.replaceAll(",", "")}];`,
    ),
    "assert.equal(Math.round(given), shown);",
  ),
});

/** Its columns are made up, so no run can be held to it. */
const reestimate = (block) => ({
  "main.ts": lines(
    ASSERT,
    'import { logit } from "./harness/reestimate/kinds/logit.js";',
    'import { NO_YES } from "./harness/reestimate/records/covariates.js";',
    block("= logit({"),
    "assert.deepEqual(retirement.draws, [retirement.step]);",
  ),
});

const repeat = (block) => ({
  "my-job/parameters.con": DEMOGRAPHIC_JOB,
  "bin/sbatch": lines("#!/bin/sh", 'echo "$@" >> submitted', "echo 7"),
  "main.ts": lines(
    ASSERT,
    'import { readFileSync } from "node:fs";',
    block("repeatJob(", { "replicates: 100,": "replicates: 2," }),
    "assert(merged);",
    "assert.deepEqual(failed, []);",
    'assert.equal(readFileSync("submitted", "utf8").match(/--mem=8G/g)?.length, Object.keys(jobs).length);',
  ),
});

const results = (block) => ({
  "main.ts": lines(
    ASSERT,
    block("runJob(", { "sample_size: 0.1": "sample_size: 0.0003" }),
    "assert.equal(tables.vital_statistics.rows.at(-1)?.[0], 2050);",
    "assert.match(folder, /results.a$/);",
  ),
});

const validation = (block) => ({
  "data/hmd_births.csv": lines("year,births", "2022,1", "2023,200"),
  "main.ts": lines(
    ASSERT,
    'import { runJob } from "mosart-ts";',
    'import { type Evidence, evidenceIn, sum } from "./harness/validate/evidence.js";',
    'import type { Figure } from "./harness/validate/figure.js";',
    block("function births("),
    'const { folder } = await runJob({ job: "demography", set: { base_year: 2022, sim_end: 2024, sample_size: 0.001 } });',
    'const [{ ours, published }] = births(evidenceIn(folder, "data"));',
    "assert(published === 200 && ours > 45_000 && ours < 60_000);",
  ),
});

export const SETTINGS = {
  "docs/engine.md": engine,
  "docs/estimate.md": estimate,
  "docs/extending.md": extending,
  "docs/how-to-attribute.md": howToAttribute,
  "docs/pension-rules.md": pensionRules,
  "docs/reestimate.md": reestimate,
  "docs/repeat.md": repeat,
  "docs/results.md": results,
  "docs/validation.md": validation,
};
