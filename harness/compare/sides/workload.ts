import type { RunRecord } from "../../../src/index.js";
import { withUsual } from "../../arguments.js";
import { scenarioNamed } from "../../scenarios.js";
import type { Side } from "../replay/protocol.js";
import { inPackage } from "./package-paths.js";
import { recordedSide } from "./recorded-job.js";

/** What a revision is to run. */
export interface Workload {
  /** A scenario of golden/, which is small. */
  readonly scenario?: string;
  /** A job folder, or a bundled scenario at its own size. */
  readonly job?: string;
  /** As NAME=VALUE. */
  readonly set?: readonly string[];
}

const DEFAULT_SCENARIO = "reference";

/** A side with some parameters replaced. The side's own package checks them. */
export function withChanges(side: Side, changes: readonly string[] = []): Side {
  return { ...side, set: withUsual(side.set ?? [], changes) };
}

/** With no scenario and no job, a revision runs the job of the results that it is compared with, if there are any. */
export function sideFor(packageFolder: string, { scenario, job, set }: Workload, opposite?: RunRecord): Side {
  if (job !== undefined) return withChanges({ packageFolder, job }, set);
  if (scenario === undefined && opposite) return withChanges(recordedSide(opposite, packageFolder, "own"), set);
  const golden = scenarioNamed(scenario ?? DEFAULT_SCENARIO);
  return withChanges({ packageFolder, job: inPackage(golden.job, packageFolder), set: golden.set }, set);
}
