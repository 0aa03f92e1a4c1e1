import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { thisProcess } from "../../../dist/src/job/results/lock-holder.js";
import { recordOf } from "../../support/command.js";
import { scratch } from "../../support/scratch.js";
import { contents } from "../support.js";
import { refusalOf, run as runSmall } from "./support.js";

const run = (options) => runSmall({ job: "vital", set: { base_year: 2000, sim_end: 2002 }, ...options });
const lockOf = (changes) => JSON.stringify({ ...thisProcess(), ...changes });
const deadPid = () => spawnSync(process.execPath, ["-e", ""]).pid;

describe("the lock", () => {
  it("lets one of two runs that start together go on", async () => {
    const out = scratch();
    const [first, second] = await Promise.allSettled([run({ out }), run({ out })]);
    expect([first.status, second.reason.message]).toEqual([
      "fulfilled",
      expect.stringContaining("another run is writing here"),
    ]);
    expect(readdirSync(out)).not.toContain("backup");
  });

  it.each([
    ["has ended", () => ({ "run.lock": lockOf({ pid: deadPid() }) })],
    [
      "died as it took over a lock",
      () => ({ "run.lock": lockOf({ pid: deadPid() }), "run.lock.next": lockOf({ pid: deadPid() }) }),
    ],
    ["died before it wrote the lock", () => ({ "run.lock": "" })],
    ...(process.platform === "linux"
      ? [["had this process's number", () => ({ "run.lock": lockOf({ born: "1" }) })]]
      : []),
  ])("is recovered from a process that %s", async (_, files) => {
    const out = await run({ out: scratch(files()) });
    expect(readdirSync(out).filter((name) => name.includes("lock"))).toEqual([]);
    expect(readFileSync(join(out, "execution.log"), "utf8")).toContain("took over the lock");
  });

  it("holds for another machine until it has been silent for ten minutes", async () => {
    const files = { "run.lock": lockOf({ host: "node-17", pid: deadPid() }) };
    const out = scratch(files);
    const age = (minutes) => utimesSync(join(out, "run.lock"), new Date(), new Date(Date.now() - minutes * 60_000));
    age(9);
    expect(await refusalOf(run({ out }))).toMatch(/on node-17.*lapses in 10 minutes/);
    expect(contents(out)).toEqual(files);
    age(11);
    expect(recordOf(await run({ out })).status).toBe("complete");
  });

  it("is put back if it is deleted, and ends the run if another has taken it", async () => {
    const out = scratch();
    const file = join(out, "run.lock");
    await run({ out, onStart: () => rmSync(file) });
    expect(recordOf(out).status).toBe("complete");

    const theirs = lockOf({ host: "node-17" });
    expect(await refusalOf(run({ out, onStart: () => writeFileSync(file, theirs) }))).toContain(
      "has taken this folder over",
    );
    expect(readdirSync(out)).not.toContain("tables");
    expect(readFileSync(file, "utf8")).toBe(theirs);
  });
});
