import { join } from "node:path";
import { InputError, type RunRecord } from "../../../src/index.js";
import { buildCommit, buildWorkingTree } from "../../revisions/build.js";
import type { Commit } from "../../revisions/repository.js";
import type { Crash } from "../replay/run-child.js";
import { type Trace, traceSide } from "../replay/trace.js";
import type { Source } from "./identify.js";
import { reproduce, type Surroundings } from "./reproduce.js";
import type { Results } from "./results.js";
import { sideFor, type Workload } from "./workload.js";

export interface SideSummary {
  /** As the user gave it. */
  readonly name: string;
  readonly kind: Source["kind"] | "job";
  readonly commit?: Commit;
  readonly job?: string;
  /** For a folder: the build that reproduced its tables, or why none did. */
  readonly replayedWith?: string;
  readonly notReplayed?: string;
  readonly crash?: Crash;
}

export interface OpenSide {
  readonly summary: SideSummary;
  readonly results: Results;
  /** Unset for a folder that was not reproduced. */
  readonly trace?: Trace;
}

export interface Opening extends Surroundings {
  readonly workload: Workload;
  /** The record of the other side, if that is a folder. */
  readonly opposite?: RunRecord;
  readonly tablesOnly: boolean;
  /** Lasts as long as the side is in use. */
  readonly scratch: string;
}

/** Bad input is the user's to mend, where a crash is a finding. */
export function refuseBadInput(name: string, { crash }: Trace): void {
  if (crash?.badInput) throw new InputError(`${name} refuses the job: ${crash.message}`);
}

/** Replays a folder, or builds and runs a revision. */
export async function openSide(source: Source, opening: Opening): Promise<OpenSide> {
  const { name, kind } = source;
  if (source.kind === "folder") {
    const { results } = source;
    const summary = { name, kind, job: results.record?.job?.name };
    if (opening.tablesOnly) return { summary, results };
    opening.onProgress?.(`Replaying ${name}`);
    const replay = await reproduce(results, opening);
    if ("reason" in replay) return { summary: { ...summary, notReplayed: replay.reason }, results };
    return { summary: { ...summary, replayedWith: replay.build }, results, trace: replay.trace };
  }
  const workshop = { ...opening, repository: source.repository };
  const commit = source.kind === "revision" ? source.commit : undefined;
  const built = commit ? buildCommit(commit, workshop) : buildWorkingTree(join(opening.scratch, "package"), workshop);
  opening.onProgress?.(`Running ${name}`);
  const trace = await traceSide(sideFor(built, opening.workload, opening.opposite), { digests: !opening.tablesOnly });
  refuseBadInput(name, trace);
  return sideOfTrace({ name, kind, commit }, trace);
}

export function sideOfTrace(origin: Pick<SideSummary, "name" | "kind" | "commit">, trace: Trace): OpenSide {
  const { results, crash } = trace;
  const job = origin.kind === "job" ? undefined : results.record?.job?.name;
  return { summary: { ...origin, job, crash }, results, trace };
}
