import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Trace, traceSide } from "../compare/replay/trace.js";
import { sideFor, type Workload } from "../compare/sides/workload.js";
import { buildCommit } from "../revisions/build.js";
import type { Commit } from "../revisions/repository.js";
import type { Judgement, Symptom } from "./judge.js";

/** What a bisection shares with the probes that git starts for it. */
export interface Search {
  /** Holds the files below and the traces, and lasts as long as the search. */
  readonly folder: string;
  /** The user's current folder, from which the paths of the workload start. */
  readonly currentFolder: string;
  readonly repository: string;
  readonly cache: string;
  readonly workload: Workload;
}

export interface Order extends Search {
  readonly good: Commit;
  readonly symptom: Symptom;
}

export interface Probe extends Judgement {
  readonly commit: Commit;
}

export const FILES = { order: "order.json", probes: "probes.jsonl", worktree: "worktree" } as const;

/** Builds and runs a commit, once in a search. */
export async function traceCommit(commit: Commit, search: Search): Promise<Trace> {
  const file = join(search.folder, `${commit.id}.json`);
  if (existsSync(file)) return JSON.parse(readFileSync(file, "utf8"));
  const trace = await traceSide(sideFor(buildCommit(commit, search), search.workload));
  writeFileSync(file, JSON.stringify(trace));
  return trace;
}
