import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, readFileSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { submitToSlurm } from "../../../dist/src/index.js";
import { scratch } from "../../support/scratch.js";
import { enter } from "../support.js";
import { PARAMETERS, recordOf, smallJob } from "./support.js";

// ci/slurm.sh tests against a real Slurm. Here a script stands in for sbatch, and notes what it is given.
function fakeSbatch(body = 'echo "$(wc -l < "$0.calls");cluster"') {
  const folder = scratch({ sbatch: `#!/bin/sh\necho "$*" | tr -d '\\n' >> "$0.calls"; echo >> "$0.calls"\n${body}\n` });
  chmodSync(join(folder, "sbatch"), 0o755);
  vi.stubEnv("PATH", folder + delimiter + process.env.PATH);
  onTestFinished(() => void vi.unstubAllEnvs());
  return () => readFileSync(join(folder, "sbatch.calls"), "utf8").trimEnd().split("\n");
}

const posix = it.skipIf(process.platform === "win32");

posix(
  "chains history, array and merge, in scripts that keep paths as text, and resubmits what is missing",
  async () => {
    const job = '-it\'s $(touch injected) `touch injected`\n#SBATCH "x" 5%';
    const home = scratch({ [`${job}/parameters.con`]: PARAMETERS });
    enter(home);
    const calls = fakeSbatch();
    const options = { job, replicates: 3, slurmTasks: 2, sbatch: ["--mem=1G"], set: { sim_end: 2022 } };
    const { folder, jobs } = await submitToSlurm(options);
    expect(jobs).toEqual({ history: "1", replicates: "2", merge: "3" });
    expect(calls()[1]).toMatch(
      /5%%\/repeat\/slurm\/replicates-%A-%a\.log .*--mem=1G --array=1-2 --dependency=afterok:1 /,
    );
    expect(calls()[2]).toContain("--dependency=afterany:2");

    const run = (stage, task = "") =>
      spawnSync("sh", [join(folder, "slurm", `${stage}.sh`)], { cwd: "/", env: { SLURM_ARRAY_TASK_ID: task } }).status;
    expect([run("history"), run("replicates", "1"), run("merge")]).toEqual([0, 0, 2]);
    expect(recordOf(folder, "replicates/0003").parameters.sim_end).toBe(2022);
    expect(existsSync(join(home, "injected"))).toBe(false);

    expect(await submitToSlurm(options)).toMatchObject({ waiting: [2], jobs: { replicates: "4", merge: "5" } });
    expect(calls()[3]).toMatch(/--array=2 \//);
  },
);

posix("passes on what sbatch refuses, and says so if there is none", async () => {
  const job = smallJob();
  fakeSbatch('echo "invalid partition" >&2; exit 1');
  await expect(submitToSlurm({ job })).rejects.toThrow(/sbatch did not take .*\ninvalid partition/);
  rmSync(join(job, "repeat"), { recursive: true });
  vi.stubEnv("PATH", job);
  await expect(submitToSlurm({ job })).rejects.toThrow("sbatch was not found");
});
