import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import seedrandom from "seedrandom";
import { describe, expect, it, vi } from "vitest";
import { scenarioNamed } from "../../../dist/harness/scenarios.js";
import { PACKAGE_FOLDER, runJob } from "../../../dist/src/index.js";
import { recordOf, runMosart, setting, startMosart } from "../../support/command.js";
import { scratch } from "../../support/scratch.js";
import { contents } from "../support.js";
import { resultsIn, run, SMALL } from "./support.js";

const LONG_MS = 400_000;

describe("a run that is killed", () => {
  it("gives the golden bytes after SIGKILL at 20 seeded points, resumed each time", { timeout: LONG_MS }, async () => {
    const { job, set: own } = scenarioNamed("register");
    const set = { ...own, write_register: -1, checkpoint_minutes: 0 };
    const out = scratch();
    const words = (threads) => ["run", job, ...setting({ ...set, no_of_threads: threads }), "--out", out, "--resume"];
    const random = seedrandom("kills");
    for (let kill = 0; kill < 20; kill++) {
      // A run passes some sixty points before its first checkpoint, and a dozen in each later year.
      const mishap = kill % 2 ? `kill ${1 + Math.floor(random() * 12)} later` : `kill ${1 + Math.floor(random() * 60)}`;
      expect(await runMosart(words(kill % 5 ? 0 : 2), { mishap }), mishap).toMatchObject({ signal: "SIGKILL" });
      if (existsSync(join(out, "run.json"))) expect(recordOf(out).status).toBe("incomplete");
    }
    expect(await runMosart(words(0))).toMatchObject({ status: 0 });

    const tables = /^tables.*csv$/;
    expect(resultsIn(out, tables)).toEqual(resultsIn(join(PACKAGE_FOLDER, "golden/register"), tables));
    expect(resultsIn(out)).toEqual(resultsIn((await runJob({ job, set, out: scratch() })).folder));
    const resumptions = readFileSync(join(out, "execution.log"), "utf8").match(/resumed after \d+/g);
    expect(new Set(resumptions).size).toBeGreaterThan(4);
    expect(readdirSync(join(out, "checkpoints"))).toEqual([]);
  });

  it.each([
    ["kill", 15, { signal: "SIGKILL" }],
    ["full", 9, { status: 2, stderr: expect.stringMatching(/^cannot write results to .*no space left/) }],
  ])("loses no earlier result to a %s at any point of the backup", { timeout: LONG_MS }, async (kind, points, end) => {
    const set = { base_year: 2000, sim_end: 2001, sample_size: 0.0001 };
    const original = await run({ job: "vital", set });
    const { "execution.log": _, ...earlier } = contents(original);
    for (let point = 1; point <= points; point++) {
      const out = scratch();
      cpSync(original, out, { recursive: true });
      const words = ["run", "vital", ...setting({ ...set, random_seed: 2 }), "--out", out];
      expect(await runMosart(words, { mishap: `${kind} ${point}` })).toMatchObject(end);
      if (recordOf(out).status === "complete") expect(contents(out)).toMatchObject(earlier);

      await run({ job: "vital", set: { ...set, random_seed: 2 }, out });
      const backups = readdirSync(join(out, "backup"));
      expect(
        backups.map((name) => contents(join(out, "backup", name))),
        `point ${point}`,
      ).toContainEqual(earlier);
      expect(backups.join()).not.toContain("incomplete");
    }
  });

  it("goes on when there is no room for a periodic checkpoint", async () => {
    const warnings = [];
    const out = scratch();
    const onStart = () => cpSync(join(out, "run.json"), join(out, "checkpoints"));
    await run({ out, set: { checkpoint_minutes: 0 }, onStart, onWarning: (text) => warnings.push(text) });
    expect(warnings[0]).toMatch(/^the run goes on with no checkpoint of 2020: cannot write/);
    expect(resultsIn(out)).toEqual(resultsIn(await run()));
  });
});

describe("a signal", () => {
  it.each([
    ["SIGINT", 0],
    ["SIGTERM", 2],
  ])("%s leaves a checkpoint, with %i threads", { timeout: LONG_MS }, async (signal, threads) => {
    // The step holds the run in 2022 until the signal has been heard.
    const job = scratch({
      "parameters.con": "life_courses 0\nextensions wait.mjs\n",
      "wait.mjs": `export default (mosart) => ({ after: "demography", derive: [mosart.defineStep({ name: "wait.here",
        async run({ year }) {
          if (year !== 2022 || !process.argv[1].endsWith("mosart.js")) return;
          const alive = setInterval(() => {}, 1000);
          await new Promise((go) => { process.once("${signal}", go); console.log("waiting"); });
          clearInterval(alive);
        } })] });`,
    });
    const out = scratch();
    const { child, output, ended } = startMosart([
      "run",
      job,
      ...setting({ ...SMALL, no_of_threads: threads }),
      "--out",
      out,
    ]);
    await vi.waitFor(() => expect(output.stdout).toContain("waiting"), LONG_MS);
    const second = await runMosart(["run", job, "--out", out]);
    expect(second).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`another run is writing here: process ${child.pid}`),
    });

    child.kill(signal);
    expect(await ended).toMatchObject({
      signal,
      stderr: expect.stringContaining("Stopped after 2022, with a checkpoint"),
    });
    expect(recordOf(out)).toMatchObject({ status: "stopped", stopped_after: 2022 });
    expect(existsSync(join(out, "run.lock"))).toBe(false);
    expect(resultsIn(await run({ job, out, resume: true }))).toEqual(resultsIn(await run({ job })));
    expect(recordOf(out)).toMatchObject({ status: "complete", resumed_after: 2022 });
  });
});
