import { appendFileSync, cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { diffJobs, PACKAGE_FOLDER, runJob } from "../../../dist/src/index.js";
import { recordOf } from "../../support/command.js";
import { readCsv } from "../../support/run.js";
import { scratch } from "../../support/scratch.js";
import { contents } from "../support.js";
import { refusalOf, resultsIn, run } from "./support.js";

describe("a resumed run", () => {
  it("gives the same bytes with other threads and no recycling, and with sums that are carried between years", async () => {
    const set = { stratified_restore: 0 };
    const out = await run({ set, stopAfter: 2022 });
    expect(recordOf(out)).toMatchObject({ status: "stopped", stopped_after: 2022 });
    const years = [];
    await run({
      set: { ...set, no_of_threads: 2, recycle_objects: 0 },
      out,
      resume: true,
      onYear: ({ year }) => years.push(year),
    });
    expect(years).toEqual([2023, 2024, 2025, 2026]);
    const whole = await run({ set });
    expect(resultsIn(out)).toEqual(resultsIn(whole));
    expect(recordOf(out).person_years).toBe(recordOf(whole).person_years);
  });

  it("keeps the lives and present values that the pension tables gather", { timeout: 120_000 }, async () => {
    const options = {
      job: "reference",
      set: { output_tables: 0, base_year: 1960, sim_end: 2052, sample_size: 0.00005 },
    };
    const whole = await run({ ...options, set: { ...options.set, checkpoint_years: 2045 } });
    const branch = await run({ ...options, branchFrom: whole });
    expect(readCsv(branch, "tables/lifetime_pensions.csv").length).toBeGreaterThan(0);
    expect(resultsIn(branch)).toEqual(resultsIn(whole));
  });

  it("writes the same Parquet register, also from beyond its first group of rows", async () => {
    const set = { sample_size: 0.01, sim_end: 2023, write_register: -1, register_format: "parquet" };
    const out = await run({ set, stopAfter: 2022 });
    appendFileSync(join(out, "register/histories.parquet"), "written after the checkpoint");
    const whole = resultsIn(await run({ set }));
    expect(resultsIn(await run({ set, branchFrom: out }))).toEqual(whole);
    expect(resultsIn(await run({ set, out, resume: true }))).toEqual(whole);
  });

  it("gives the same tables of the user's and model population, and leaves its checkpoint fit for a branch", async () => {
    const job = join(PACKAGE_FOLDER, "fixtures/examples/tables");
    const written = ({ folder }) => resultsIn(folder, /^(tables\/|population\/(?!rows.spool))/);
    const whole = await runJob({ job, out: scratch() });
    const out = scratch();
    await runJob({ job, out, stopAfter: whole.job.parameters.sim_end - 1 });
    expect(written(await runJob({ job, out, resume: true }))).toEqual(written(whole));
    expect(written(await runJob({ job, out: scratch(), branchFrom: out }))).toEqual(written(whole));

    const edited = scratch();
    cpSync(job, edited, { recursive: true });
    appendFileSync(
      join(edited, "output.con"),
      "\nstandard_table t:1 head_row: groups=0;20:age variable_list: persons\n",
    );
    expect(await refusalOf(runJob({ job: edited, out: scratch(), branchFrom: out }))).toContain("the layout of output");
    expect(await diffJobs(out, edited)).toMatchObject({ output: [expect.stringMatching(/^\+ standard_table t:1/)] });
  });

  it("gives the same bytes when it is stopped between steps, again and again", async () => {
    const job = join(PACKAGE_FOLDER, "fixtures/examples/tables");
    const options = { job, set: { sim_end: 2021, sample_size: 0.0001, write_register: -1 } };
    const written = (folder) => resultsIn(folder, /^(tables|population|register)\/|^sim\.adjust/);
    const out = scratch();
    const stops = [];
    for (let isDone = false; !isDone; ) {
      const controller = new AbortController();
      let steps = 0;
      const audit = { observers: [{ afterStep: () => ++steps === 11 && controller.abort() }] };
      isDone = await runJob({ ...options, out, resume: true, signal: controller.signal, graceSeconds: 0, audit }).then(
        () => true,
        (error) => {
          expect(error.name, error.stack).toBe("Interrupted");
          stops.push(error.message);
          return false;
        },
      );
    }
    expect(stops.filter((message) => message.startsWith("Stopped in 2021")).length).toBeGreaterThan(3);
    expect(written(out)).toEqual(written((await runJob({ ...options, out: scratch() })).folder));
  });

  it("keeps a seed that was picked", async () => {
    const out = await run({ set: { random_seed: -1 }, stopAfter: 2022 });
    const { random_seed } = recordOf(out).parameters;
    await run({ set: { random_seed: -1 }, out, resume: true });
    expect(resultsIn(out)).toEqual(resultsIn(await run({ set: { random_seed } })));
  });

  it("keeps the checkpoint of an interruption when it is told to stop in that year", async () => {
    const out = scratch();
    await expect(run({ out, signal: AbortSignal.abort() })).rejects.toMatchObject({ name: "Interrupted", year: 2020 });
    await run({ out, resume: true, stopAfter: 2020 });
    expect(recordOf(await run({ out, resume: true })).resumed_after).toBe(2020);
  });

  it("works with no persons, and from the last year", async () => {
    const set = { sample_size: 1e-12, checkpoint_years: 2026 };
    const out = await run({ set, out: await run({ set, stopAfter: 2020 }), resume: true });
    expect(resultsIn(await run({ set, branchFrom: join(out, "checkpoints/2026.checkpoint") }))).toEqual(resultsIn(out));
  });
});

describe("--resume refuses, and touches nothing,", () => {
  async function refused(out, options) {
    const before = contents(out);
    const message = await refusalOf(run({ ...options, out, resume: true }));
    expect(contents(out)).toEqual(before);
    return message;
  }

  it.each([
    [
      "a changed bit",
      (bytes) => bytes.fill(bytes.at(-99) ^ 1, bytes.length - 99, bytes.length - 98),
      "its checksum is wrong",
    ],
    ["a lost end", (bytes) => bytes.subarray(0, -1), "its checksum is wrong"],
    ["no content", () => "", "is not a checkpoint"],
    [
      "another format",
      (bytes) => bytes.fill("9", bytes.indexOf("\n") - 1, bytes.indexOf("\n")),
      "has format version 9",
    ],
  ])("a checkpoint with %s", async (_, damage, cause) => {
    const out = await run({ stopAfter: 2022 });
    const file = join(out, "checkpoints/2022.checkpoint");
    writeFileSync(file, damage(readFileSync(file)));
    expect(await refused(out)).toContain(cause);
  });

  it("a changed parameter, even of later years", async () => {
    const out = await run({ stopAfter: 2022 });
    expect(await refused(out, { set: { exogenous_fertility: 2025 } })).toContain(
      "exogenous_fertility: -1 there, 2025 here",
    );
  });

  it("a changed input file, though not one that has moved", async () => {
    const [job, moved] = [scratch(), scratch()];
    for (const copy of [job, moved])
      cpSync(join(PACKAGE_FOLDER, "fixtures/examples/own-tables"), copy, { recursive: true });
    const out = scratch();
    const { parameters } = (await runJob({ job, out: scratch() })).job;
    await runJob({ job, out, stopAfter: parameters.base_year });
    appendFileSync(join(job, "fertility.csv"), "\n");
    expect(await refusalOf(runJob({ job, out, resume: true }))).toContain("the input fertility_rates");
    await runJob({ job: moved, out, resume: true });
    expect(recordOf(out).status).toBe("complete");
  });

  it("a register that is no longer what the checkpoint goes on from", async () => {
    const set = { write_register: -1 };
    const out = await run({ set, stopAfter: 2022 });
    writeFileSync(join(out, "register/histories.csv"), "edited");
    expect(await refused(out, { set })).toContain("histories.csv, which is missing or has been changed");
    rmSync(join(out, "register"), { recursive: true });
    expect(await refused(out, { set })).toContain("histories.csv, which is missing");
  });

  it("complete results, and a year to stop in that is past", async () => {
    expect(await refused(await run())).toContain("nothing to resume");
    expect(await refused(await run({ stopAfter: 2022 }), { stopAfter: 2021 })).toContain("a year from 2022 to 2026");
  });
});
