import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../../src/index.js";
import { cleanEnvironment, git } from "../revisions/git.js";
import { borrowRepository, type Commit } from "../revisions/repository.js";
import { FILES, type Order, type Probe } from "./search.js";

const PROBE = fileURLToPath(new URL("./probe.js", import.meta.url));

export interface Bisection {
  readonly probes: readonly Probe[];
  /** The ids of the commits that may be the first bad one: the earliest known to be bad, then any skipped before it. */
  readonly suspects: readonly string[];
}

/** Has `git bisect run` search in a worktree of its own. Commits are built in the cache, so it checks nothing out. */
export async function driveGit(order: Order, bad: Commit, onProbe?: (probe: Probe) => void): Promise<Bisection> {
  const worktree = join(order.folder, FILES.worktree);
  mkdirSync(worktree);
  borrowRepository(order.repository, worktree);
  git(worktree, "update-ref", "--no-deref", "HEAD", bad.id);
  git(worktree, "bisect", "start", "--no-checkout", bad.id, order.good.id, "--");
  writeFileSync(join(order.folder, FILES.order), JSON.stringify(order));
  writeFileSync(join(order.folder, FILES.probes), "");

  const probes: Probe[] = [];
  const readProbes = (): void => {
    const lines = readFileSync(join(order.folder, FILES.probes), "utf8").split("\n");
    for (const line of lines.slice(probes.length, -1)) {
      const probe: Probe = JSON.parse(line);
      probes.push(probe);
      onProbe?.(probe);
    }
  };
  const remaining = (): string[] =>
    git(worktree, "rev-list", "--topo-order", "refs/bisect/bad", "--not", "--glob=refs/bisect/good-*").split("\n");

  // If the bad commit follows straight on the good one, there is nothing to try.
  const errors = remaining().length > 1 ? await run(worktree, order.folder, readProbes) : "";
  readProbes();
  const suspects = remaining();
  // What git prints, and its exit code, vary with its version and language. Its references do not.
  const verdictOn = (id: string): string | undefined =>
    id === bad.id ? "bad" : probes.find(({ commit }) => commit.id === id)?.verdict;
  if (suspects.some((id, index) => verdictOn(id) !== (index === 0 ? "bad" : "skip"))) {
    throw new InputError(`git bisect stopped early: ${errors}`);
  }
  return { probes, suspects };
}

/** Resolves to what was written to standard error. Git writes a line to standard output after each probe. */
async function run(worktree: string, folder: string, onOutput: () => void): Promise<string> {
  const child = spawn("git", ["bisect", "run", process.execPath, PROBE, folder], {
    cwd: worktree,
    env: cleanEnvironment(),
    stdio: ["ignore", "pipe", "pipe"],
  });
  let errors = "";
  child.stdout.on("data", onOutput);
  child.stderr.setEncoding("utf8").on("data", (text) => {
    errors += text;
  });
  await once(child, "close");
  return errors.trim();
}
