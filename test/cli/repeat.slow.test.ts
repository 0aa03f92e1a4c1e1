import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { expect, it } from "vitest";
import { recordOf, saboteur, smallJob } from "../job/repeat/support.js";
import { scratch } from "../support/scratch.js";

const MOSART = join(import.meta.dirname, "../../dist/bin/mosart.js");
const repeat = (...words) => spawnSync(process.execPath, [MOSART, "repeat", ...words], { encoding: "utf8" });
const sabotaged = (...mischiefs) =>
  smallJob({ "saboteur.mjs": saboteur(join(scratch(), "tally"), mischiefs), "input.con": "extensions saboteur.mjs" });

it("names the replicate that failed, exits with 3, and then does that one alone", () => {
  const job = sabotaged("", 'throw new Error("planted")');
  const first = repeat(job, "-n", "2");
  expect(first.status).toBe(3);
  expect(first.stderr).toMatch(/Replicate 2 failed: .*planted/);
  const second = repeat(job, "-n", "2");
  expect(second.status).toBe(0);
  expect(second.stdout).toMatch(/Done before {2}1\n {2}Simulated {4}2\nResults: .*merged/);
});

it("records that the merged results rest on assumed parameters, as the replicates do", () => {
  const job = smallJob();
  repeat(job, "-n", "1");
  const { provenance } = recordOf(join(job, "repeat/merged"));
  expect(provenance).toContainEqual(expect.objectContaining({ basis: "assumed" }));
});

it.skipIf(process.platform === "win32")(
  "passes SIGTERM on to the running replicate, which saves its year",
  async () => {
    const job = sabotaged(
      'process.kill(process.ppid, "SIGTERM"); return new Promise((done) => process.once("message", done))',
    );
    const [, signal] = await once(spawn(process.execPath, [MOSART, "repeat", job], { stdio: "ignore" }), "exit");
    expect(signal).toBe("SIGTERM");
    expect(recordOf(job, "repeat/replicates/0001")).toMatchObject({ status: "stopped", stopped_after: 2022 });
  },
);

it.each([
  [["--slurm", "--merge"], "cannot be used with"],
  [["--sbatch=--mem=1G"], "need --slurm"],
])("refuses %j", (words, message) => {
  expect(repeat(smallJob(), ...words)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
