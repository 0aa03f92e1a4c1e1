import { InputError } from "../../src/index.js";
import { type Comparison, compareSides } from "../compare/compare.js";
import type { SharedOptions } from "../compare/options.js";
import type { Pair } from "../compare/replay/align.js";
import { sideOfTrace } from "../compare/sides/open.js";
import { buildCommit } from "../revisions/build.js";
import { cacheFolder } from "../revisions/cache.js";
import { git, tryGit } from "../revisions/git.js";
import {
  type Commit,
  commitWithId,
  describeCommit,
  findCommit,
  repositoryAround,
  shortId,
} from "../revisions/repository.js";
import { inScratchFolder } from "../scratch-folder.js";
import { driveGit } from "./drive-git.js";
import { runsDiffer, symptomOf } from "./judge.js";
import { type Probe, traceCommit } from "./search.js";

export interface CommitFinding {
  readonly kind: "commits";
  /** The first bad commit. If there are several, all but the first were skipped, and any of them may be it. */
  readonly suspects: readonly Commit[];
  readonly probes: readonly Probe[];
  /** From the last good commit to the first that is known to be bad. */
  readonly comparison: Comparison;
  /** Whether that commit's results differ from the bad end's too. */
  readonly moreChanges: boolean;
}

function endsOf(names: Pair<string>): { readonly repository: string; readonly ends: Pair<Commit> } {
  const repository = repositoryAround(process.cwd());
  if (repository === undefined) throw new InputError("there is no git repository around the current folder.");
  const [good, bad] = names.map((name) => {
    const commit = findCommit(repository, name);
    if (commit) return commit;
    throw new InputError(`"${name}" is no revision of ${repository}. For jobs, use --good-job and --bad-job.`);
  });
  if (good.id === bad.id) throw new InputError(`${names[0]} and ${names[1]} are the same commit.`);
  if (!tryGit(repository, "merge-base", "--is-ancestor", good.id, bad.id).succeeded) {
    throw new InputError(`${names[0]} is not an ancestor of ${names[1]}. Give an earlier commit as --good.`);
  }
  return { repository, ends: [good, bad] };
}

/** The good commit, among those that were run, with the fewest commits between it and `first`. */
function nearestGood(repository: string, first: Commit, goodOnes: readonly Commit[]): Commit {
  const count = (from: Commit, to: Commit): number =>
    Number(git(repository, "rev-list", "--count", `${from.id}..${to.id}`));
  const ancestors = goodOnes.filter((commit) => count(first, commit) === 0);
  return ancestors.sort((one, other) => count(one, first) - count(other, first))[0] ?? goodOnes[0];
}

/** Finds the first commit from `good` to `bad` whose results differ, or that crashes if `bad` does. */
export function bisectCommits(names: Pair<string>, options: SharedOptions): Promise<CommitFinding> {
  const { workload, criteria, onProgress } = options;
  const { repository, ends } = endsOf(names);
  const [good, bad] = ends;
  return inScratchFolder(async (folder) => {
    const search = { folder, currentFolder: process.cwd(), repository, cache: cacheFolder(options.cache), workload };
    // Both are built before either runs, so that a failed build leaves no run behind.
    for (const commit of ends) buildCommit(commit, { ...search, onProgress });
    const [goodTrace, badTrace] = await Promise.all(ends.map((commit) => traceCommit(commit, search)));
    const symptom = symptomOf({ name: names[0], trace: goodTrace }, { name: names[1], trace: badTrace }, criteria);
    const { probes, ...bisection } = await driveGit({ ...search, good, symptom }, bad, ({ verdict, commit }) =>
      onProgress?.(`${verdict.padEnd(4)} ${describeCommit(commit)}`),
    );

    const suspects = bisection.suspects.map((id) => commitWithId(repository, id));
    const [first] = suspects;
    const fork = commitWithId(repository, git(repository, "merge-base", good.id, first.id));
    const passed = probes.filter(({ verdict }) => verdict === "good").map(({ commit }) => commit);
    const before = nearestGood(repository, first, [fork, ...passed]);
    const traces = [await traceCommit(before, search), await traceCommit(first, search)];
    const [a, b] = [before, first].map((commit, index) =>
      sideOfTrace({ name: shortId(commit.id), kind: "revision", commit }, traces[index]),
    );
    const moreChanges = symptom.kind === "difference" && runsDiffer(traces[1], badTrace, criteria);
    return { kind: "commits", suspects, probes, comparison: await compareSides([a, b], { criteria }), moreChanges };
  });
}
