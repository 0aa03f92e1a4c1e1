/** What `git bisect run` starts for each commit, given the folder of the search. Its exit code is the verdict. */
import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { git, tryGit } from "../revisions/git.js";
import { BuildFailure } from "../revisions/npm.js";
import { type Commit, commitWithId } from "../revisions/repository.js";
import { type Judgement, judge } from "./judge.js";
import { FILES, type Order, type Probe, traceCommit } from "./search.js";

const EXIT_CODES = { good: 0, bad: 1, skip: 125 } as const;
/** Makes git give up. Node's own code for an error is 1, which git would take for a bad commit. */
const GIVE_UP = 255;

/**
 * A branch that forked before the good commit lacks some of its changes, and would differ from it for that alone. So a
 * commit is held to the last one that it shares with the good commit.
 */
async function judgeCommit(commit: Commit, order: Order): Promise<Judgement> {
  const fork = tryGit(order.repository, "merge-base", order.good.id, commit.id);
  if (!fork.succeeded) return { verdict: "skip", reason: "it shares no history with the good commit" };
  try {
    const candidate = await traceCommit(commit, order);
    const standard = await traceCommit(commitWithId(order.repository, fork.output), order);
    if (standard.crash) return { verdict: "skip", reason: "the commit from which it forked does not run" };
    return judge(standard, candidate, order.symptom);
  } catch (error) {
    if (error instanceof BuildFailure) return { verdict: "skip", reason: error.message.replace(/\s+/g, " ") };
    throw error;
  }
}

try {
  const folder = process.argv[2];
  const order: Order = JSON.parse(readFileSync(join(folder, FILES.order), "utf8"));
  process.chdir(order.currentFolder);
  const commit = commitWithId(order.repository, git(join(folder, FILES.worktree), "rev-parse", "BISECT_HEAD"));
  const probe: Probe = { commit, ...(await judgeCommit(commit, order)) };
  appendFileSync(join(folder, FILES.probes), `${JSON.stringify(probe)}\n`);
  process.exitCode = EXIT_CODES[probe.verdict];
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = GIVE_UP;
}
