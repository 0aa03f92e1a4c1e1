/** Where a run starts, if not from its base year: its own last checkpoint, or one of another run. */

import { realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { type Checkpoint, openCheckpoint } from "../../engine/checkpoint/checkpoint.js";
import { CheckpointError } from "../../engine/checkpoint/file.js";
import { InputError } from "../../io/input-error.js";
import { entryAt, withFileErrors } from "../file-errors.js";
import { READ_ONLY } from "../limited.js";
import type { Parameters } from "../parameters.js";
import { unfinishedBackup } from "../results/backup.js";
import { openResults, type ResultsFolder, reopenResults } from "../results/folder.js";
import type { Lock } from "../results/lock.js";
import { recordIn } from "../results/record.js";
import { checkedOutRevision } from "../results/revision.js";
import type { Seeds } from "../seeds.js";
import { describeDifferences, type Identity, REUSED_SHIFTS } from "./identity.js";
import { type Branching, checkpointsIn, type Label } from "./shelf.js";
import { copyStreams, rewindStreams, spoiltStream } from "./streams.js";

export interface OriginOptions {
  /** Go on from the last checkpoint in the results folder, or start anew if it has none. */
  readonly resume?: boolean;
  /** Start from this checkpoint of another run, or from the only one in this results folder. */
  readonly branchFrom?: string;
}

export interface Origin {
  readonly checkpoint: Checkpoint<Label>;
  readonly isOwn: boolean;
  readonly lastYearDone: number;
  readonly branchedFrom?: Branching;
  /** The seeds that the years so far have used. */
  readonly seeds: Partial<Seeds>;
  /** Refuses a run that the checkpoint does not fit, and gives warnings. */
  check(identity: Identity): string[];
  /** Makes the results folder ready, with the streamed files as they were at the checkpoint. */
  open(lock: Lock): ResultsFolder;
}

const ANEW = "Delete it, and --resume takes the one before it or starts anew.";

/** The caller must close the checkpoint. */
export function originOf(
  folder: string,
  { resume, branchFrom }: OriginOptions,
  warn: (message: string) => void,
): Origin | undefined {
  // What lies beside an unfinished backup is of the run before.
  const record = resume && !unfinishedBackup(folder) ? recordIn(folder) : undefined;
  const isTrial = (record?.parameters as Partial<Parameters> | undefined)?.limited_simulation === READ_ONLY;
  if (record?.status === "complete" && !isTrial) {
    const message =
      "these results are complete, so there is nothing to resume. Leave out --resume to run the job anew.";
    throw new InputError(message, { file: folder });
  }
  const own = record && checkpointsIn(folder).at(-1);
  if (own) return resuming(own, folder, record.started);
  if (branchFrom !== undefined) return branching(namedCheckpoint(branchFrom), folder);
  if (resume) warn(`${folder} holds no checkpoint, so the run starts from its base year.`);
  return undefined;
}

function resuming(file: string, folder: string, started: unknown): Origin {
  const checkpoint = opened(file, ANEW);
  const { whole, seeds, streams, branchedFrom, lastYearDone = checkpoint.year } = checkpoint.label;
  return {
    checkpoint,
    isOwn: true,
    lastYearDone,
    branchedFrom,
    seeds,
    check(identity) {
      refuseIf(describeDifferences(whole, identity.whole()), file, [
        "the job has changed since this checkpoint:",
        "Change it back, or leave out --resume to start anew. For a change in later years only, see --branch-from.",
      ]);
      return checkSurroundings(file, checkpoint, ANEW);
    },
    open(lock) {
      if (recordIn(folder)?.started !== started) {
        throw new InputError("another run wrote here while this one was starting. Try again.", { file: folder });
      }
      const results = reopenResults(folder, lock);
      results.writing(() => rewindStreams(results.folder, streams));
      return results;
    },
  };
}

function branching(file: string, folder: string): Origin {
  if (entryAt(folder) && realpathSync(folder) === resultsOf(file)) {
    const message =
      "the checkpoint lies in the results folder of this run. Choose another with --out, or use --resume.";
    throw new InputError(message, { file });
  }
  const remedy = "Run the job that made it again.";
  const checkpoint = opened(file, remedy);
  const { year, checksum, label } = checkpoint;
  return {
    checkpoint,
    isOwn: false,
    lastYearDone: label.lastYearDone ?? year,
    branchedFrom: { file: resolve(file), year, checksum },
    seeds: "random_seed_changed_value" in label.past ? label.seeds : { random_seed: label.seeds.random_seed },
    check(identity) {
      const past = identity.through(year);
      const shifts = label.past[REUSED_SHIFTS] ?? (past[REUSED_SHIFTS] && label.foundShifts);
      refuseIf(describeDifferences({ ...label.past, [REUSED_SHIFTS]: shifts }, past), file, [
        `this job differs from the checkpoint's in what bears on the years through ${year}:`,
        "Make these alike, or branch from an earlier year. docs/long-runs.md lists what may differ.",
      ]);
      return checkSurroundings(file, checkpoint, remedy);
    },
    open(lock) {
      const results = openResults(folder, lock);
      results.writing(() => copyStreams(resultsOf(file), results.folder, label.streams));
      return results;
    },
  };
}

const resultsOf = (checkpoint: string): string => dirname(dirname(realpathSync(checkpoint)));

function refuseIf(differences: readonly string[], file: string, [cause, remedy]: [string, string]): void {
  if (differences.length > 0) throw new InputError([cause, ...differences, remedy].join("\n"), { file });
}

function checkSurroundings(file: string, { label }: Checkpoint<Label>, remedy: string): string[] {
  const results = resultsOf(file);
  const spoilt = withFileErrors(`read ${results}`, remedy, () => spoiltStream(results, label.streams));
  if (spoilt) {
    const cause = `the checkpoint goes on from ${join(results, spoilt)}, which is missing or has been changed.`;
    throw new InputError(`${cause} ${remedy}`, { file });
  }
  const [then, now] = [label.revision, checkedOutRevision()];
  return then && now && then !== now
    ? [`the checkpoint was made by the code of commit ${then}, and this is ${now}.`]
    : [];
}

function namedCheckpoint(path: string): string {
  const entry = entryAt(path);
  if (entry?.isFile()) return path;
  const found = entry ? checkpointsIn(path) : [];
  if (found.length === 1) return found[0];
  const several = `it has several checkpoints. Name one of ${found.map((file) => basename(file)).join(", ")} in ${dirname(found[0] ?? "")}.`;
  const none = `${entry ? "it holds no checkpoint" : "it does not exist"}. A run leaves one with --stop-after or checkpoint_years.`;
  throw new InputError(`cannot branch from "${path}": ${found.length > 0 ? several : none}`);
}

function opened(file: string, remedy: string): Checkpoint<Label> {
  const refusing = <Result>(action: () => Result): Result => {
    try {
      return withFileErrors(`read ${file}`, "Check its permissions.", action);
    } catch (error) {
      throw error instanceof CheckpointError
        ? new InputError(`this file ${error.message}. ${remedy}`, { file })
        : error;
    }
  };
  const checkpoint = refusing(() => openCheckpoint<Label>(file));
  if (!checkpoint.label?.whole) {
    checkpoint.close();
    throw new InputError("this checkpoint was made by a program of its own, and not by a job.", { file });
  }
  return { ...checkpoint, restore: (state) => refusing(() => checkpoint.restore(state)) };
}
