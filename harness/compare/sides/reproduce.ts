import { InputError, PACKAGE_FOLDER, type RunRecord } from "../../../src/index.js";
import { buildCommit, type Workshop } from "../../revisions/build.js";
import { findCommit, shortId } from "../../revisions/repository.js";
import { type Trace, traceSide } from "../replay/trace.js";
import { lostInput, recordedSide } from "./recorded-job.js";
import { type Results, sameTables } from "./results.js";

export type Reproduction = { readonly trace: Trace; readonly build: string } | { readonly reason: string };

/** A workshop, if the current folder lies in a repository. */
export type Surroundings = Omit<Workshop, "repository"> & { readonly repository?: string };

/** A replay that can be trusted, or what is wrong with it. */
async function attempt(results: Results, record: RunRecord, packageFolder: string): Promise<Trace | string> {
  const lost = lostInput(record, packageFolder);
  if (lost !== undefined) return `cannot run it, since the input ${lost} has changed or is gone`;
  const trace = await traceSide(recordedSide(record, packageFolder, "recorded"));
  if (trace.crash) return `stops (${trace.crash.message.split("\n")[0]})`;
  return sameTables(results, trace.results) ? trace : "gives other tables";
}

/**
 * Runs again what a results folder records, with this build or else with the recorded revision. The persons of a replay
 * stand for the folder's only if its tables are the same, byte for byte.
 */
export async function reproduce(results: Results, surroundings: Surroundings): Promise<Reproduction> {
  const { record } = results;
  if (!record) return { reason: "it has no run.json to replay" };
  if (record.command !== "run") return { reason: `it comes from mosart ${record.command}, which has no persons` };
  const current = await attempt(results, record, PACKAGE_FOLDER);
  if (typeof current !== "string") return { trace: current, build: "this build" };

  const failed = (then: string): Reproduction => ({ reason: `this build ${current}, and ${then}` });
  const { repository } = surroundings;
  const { revision } = record.versions;
  if (!revision) return failed("run.json names no revision");
  const build = `the recorded revision ${shortId(revision)}`;
  const commit = repository === undefined ? undefined : findCommit(repository, revision);
  if (!commit || repository === undefined) return failed(`${build} is not in a repository around the current folder`);
  try {
    const recorded = await attempt(results, record, buildCommit(commit, { ...surroundings, repository }));
    if (typeof recorded !== "string") return { trace: recorded, build };
    const doubt = recorded.startsWith("gives") ? ". Was it run with uncommitted changes, or edited since?" : "";
    return failed(recorded === current ? `the same holds for ${build}${doubt}` : `${build} ${recorded}${doubt}`);
  } catch (error) {
    if (error instanceof InputError) return failed(error.message.split("\n")[0].replace(/ npm \w+ says:$/, ""));
    throw error;
  }
}
