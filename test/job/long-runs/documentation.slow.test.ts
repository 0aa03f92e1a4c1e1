import { appendFileSync, chmodSync, existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { createJob, PACKAGE_FOLDER, runJob } from "../../../dist/src/index.js";
import { openFolders } from "../../../dist/src/job/results/protection.js";
import { recordOf, runMosart } from "../../support/command.js";
import { readCsv } from "../../support/run.js";
import { scratch } from "../../support/scratch.js";
import { refusalOf, resultsIn, run } from "./support.js";

const textOf = (...path) => readFileSync(join(...path), "utf8");
const REGISTER = join(PACKAGE_FOLDER, "fixtures/examples/register");

describe("self-documentation", () => {
  it("says which job a job was copied from, and keeps the user's notes and control files", async () => {
    const first = createJob(scratch(), "demography").folder;
    appendFileSync(join(first, "sim.documentation"), "For the budget\n");
    const job = createJob(scratch(), first).folder;
    const out = await run({ job });
    expect(recordOf(out).job.copied_from).toBe(first);
    expect(textOf(out, "sim.documentation")).toMatch(
      /> Copied from: the bundled scenario demography.*> For the budget/s,
    );
    expect(textOf(out, "sim.information")).toMatch(
      /^Status +complete\nLast year done +2026$.*^Initial value, ran.gen. +12345$/ms,
    );
    expect(textOf(out, "control/parameters.con")).toBe(textOf(job, "parameters.con"));
    expect(readCsv(out, "sim.report.input").map(({ file }) => file)).toContain(join(job, "input.con"));
  });

  it("keeps a run's warnings and error, and logs every start and end in the folder", async () => {
    const out = await run();
    const onYear = () => expect.unreachable("stopped on purpose");
    await expect(run({ out, set: { random_seed_change_year: 2022 }, onYear })).rejects.toThrow();
    expect(textOf(out, "sim.errors")).toMatch(
      /^WARNING: the seed does not change in 2022.*\nERROR: .*stopped on purpose/,
    );
    expect(textOf(out, "sim.information")).toMatch(/^Status +failed/);
    expect(textOf(out, "execution.log").match(/(?<=process \d+ {2})\w+/g)).toEqual([
      "started",
      "complete",
      "started",
      "failed",
    ]);
  });
});

describe("a seed", () => {
  const jobWith = (seed) => `life_courses 0\r\n* random_seed 0\r\nRandom_Seed\t${seed}  ! blåbær\r\n`;

  it.each([
    ["latin1", ""],
    ["utf16le", "\ufeff"],
  ])(
    "of 0 is picked once and written into a control file in %s, which is otherwise left as it was",
    async (encoding, mark) => {
      const job = scratch({ "parameters.con": Buffer.from(mark + jobWith(0), encoding) });
      const [first, second] = [await run({ job }), await run({ job })];
      const seed = recordOf(first).parameters.random_seed;
      expect(seed).toBeGreaterThan(0);
      expect(readFileSync(join(job, "parameters.con"), encoding)).toBe(mark + jobWith(seed));
      expect(resultsIn(second)).toEqual(resultsIn(first));
      expect(recordOf(first).control_files).toEqual(recordOf(second).control_files);
    },
  );

  it.each([
    [-5, {}],
    [3, { random_seed: 0 }],
  ])("of %i with the changes %o is picked anew for each run, and only logged", async (seed, set) => {
    const job = scratch({ "parameters.con": jobWith(seed) });
    const [first, second] = [await run({ job, set }), await run({ job, set })];
    expect(resultsIn(second)).not.toEqual(resultsIn(first));
    expect(textOf(job, "parameters.con")).toBe(jobWith(seed));
    const logged = /ran.gen. +(\d+)/.exec(textOf(first, "sim.information"))[1];
    expect(resultsIn(await run({ job, set: { random_seed: logged } }))).toEqual(resultsIn(first));
  });
});

describe("protect_output", () => {
  const isWritable = (...path) => (statSync(join(...path)).mode & 0o222) !== 0;

  it("makes complete results read-only, and refuses a run there until the folder is opened", async () => {
    const out = scratch();
    onTestFinished(() => openFolders(out));
    const set = { protect_output: 1, sample_size: 0.01 };
    await run({ out, set, stopAfter: 2021 });
    expect(isWritable(out)).toBe(true);
    const before = resultsIn(await run({ out, set, resume: true }));
    expect(["", "run.json", "tables", "tables/population.csv"].filter((name) => isWritable(out, name))).toEqual([]);
    expect(await refusalOf(run({ out }))).toContain("write-protected");

    chmodSync(out, 0o700);
    await run({ out });
    expect(resultsIn(join(out, "backup", readdirSync(join(out, "backup"))[0]))).toEqual(before);
  });

  it("leaves a trial sample open with 1, and says so, but not with 2", async () => {
    const warnings = [];
    expect(isWritable(await run({ set: { protect_output: 1 }, onWarning: (text) => warnings.push(text) }))).toBe(true);
    expect(warnings).toEqual([expect.stringContaining("Set it to 2")]);
    const out = await run({ set: { protect_output: 2 } });
    expect(isWritable(out)).toBe(false);
    openFolders(out);
  });
});

describe("a limited run", () => {
  it("only reads the inputs with 1", async () => {
    const out = scratch();
    const { status, stdout } = await runMosart(["run", "--set", "limited_simulation=1", "--out", out]);
    expect([status, stdout]).toEqual([0, expect.stringContaining("nothing is simulated")]);
    expect(recordOf(out)).toMatchObject({ person_years: 0, tables: [] });
  });

  it("gives the register's years with 2, and otherwise the base year", async () => {
    const { folder } = await runJob({ job: REGISTER, set: { limited_simulation: 2 }, out: scratch() });
    const lastYear = /last_year_demography\s+(\d+)/.exec(textOf(REGISTER, "population/manifest.con"))[1];
    expect(readCsv(folder, "tables/vital_statistics.csv").at(-1).year).toBe(Number(lastYear));
    const out = await run({ set: { limited_simulation: 2 } });
    expect(readCsv(out, "tables/vital_statistics.csv").map(({ year }) => year)).toEqual([2020]);
  });

  it.each([[{ sim_end: 2020 }], [{ sample_size: 1e-12 }]])("of the whole model is valid with %o", async (set) => {
    const out = await run({ job: "reference", set });
    expect(recordOf(out)).toMatchObject({ status: "complete", person_years: 0 });
    for (const name of readdirSync(join(out, "tables")))
      expect(textOf(out, "tables", name), name).not.toMatch(/NaN|Infinity/);
  });
});

describe("a run that cannot fit in memory", () => {
  it("is refused before it writes, with a sample_size that is accepted", async () => {
    const out = join(scratch(), "results");
    const set = { base_year: 1960, sim_end: 2100, sample_size: 1, memory_limit: 1, limited_simulation: 1 };
    const message = await refusalOf(run({ job: "reference", set, out }));
    const [, needed, fitting] =
      /need about ([\d.]+) GB of memory, and memory_limit is 1 GB. Set sample_size to ([\d.]+)/.exec(message);
    // Such a run was measured at 9.0 GB: see docs/performance.md.
    expect(Math.abs(needed / 9 - 1)).toBeLessThan(0.2);
    expect(existsSync(out)).toBe(false);
    await run({ job: "reference", set: { ...set, sample_size: fitting }, out });
    expect(recordOf(out).estimated_memory_mb).toBeGreaterThan(800);
  });
});
