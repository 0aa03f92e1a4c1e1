import type { Pause } from "../../engine/simulate.js";
import { InputError } from "../../io/input-error.js";
import { Interrupted } from "../exit.js";
import { itemsOf, year as yearKind } from "../parameters/kinds.js";
import type { Parameters } from "../parameters.js";
import type { ResultsFolder } from "../results/folder.js";
import { checkedOutRevision } from "../results/revision.js";
import { foundShifts, type Identity } from "./identity.js";
import type { Origin } from "./origin.js";
import { keptName, LATEST, type Label } from "./shelf.js";
import { streamWatcher } from "./streams.js";

export interface StopOptions {
  /** End the run when this year is done, and keep a checkpoint of it. */
  readonly stopAfter?: number;
  /** Once it is aborted, the run saves a checkpoint and throws `Interrupted`. */
  readonly signal?: AbortSignal;
  /** How long it then waits for the year to end, before it stops between two steps; 2 unless given. */
  readonly graceSeconds?: number;
}

export function checkStop({ stopAfter }: StopOptions, { base_year, sim_end }: Parameters, origin?: Origin): void {
  const first = origin ? origin.checkpoint.year + Number(!origin.isOwn) : base_year;
  if (stopAfter === undefined || (Number.isInteger(stopAfter) && stopAfter >= first && stopAfter <= sim_end)) return;
  const why = origin ? `, since the checkpoint is of ${origin.checkpoint.year}` : "";
  throw new InputError(`--stop-after must be a year from ${first} to ${sim_end}${why}.`);
}

/** Gives what a run does between steps: save a checkpoint when one is due, and stop when it is told to. */
export function checkpointKeeper(
  parameters: Parameters,
  identity: Identity,
  results: ResultsFolder,
  { stopAfter, signal, graceSeconds = 2, origin, warn }: StopOptions & { origin?: Origin; warn(message: string): void },
): (pause: Pause) => void {
  const { checkpoint_minutes: minutes, checkpoint_years, sim_end, random_seed, random_seed_changed_value } = parameters;
  const keptYears = [stopAfter, ...itemsOf(checkpoint_years).map((item) => yearKind.schema.parse(item))];
  const noteStreams = streamWatcher(results.folder);
  let lastSaved = performance.now();
  let toldToStop: number | undefined;

  function save(pause: Pause, name: string): void {
    const labelOf = (): Label => ({
      lastYearDone: pause.endsYear ? pause.year : pause.year - 1,
      whole: identity.whole(),
      past: identity.through(pause.year),
      foundShifts: foundShifts(pause),
      seeds: { random_seed, random_seed_changed_value },
      revision: checkedOutRevision(),
      streams: noteStreams(results.subfolders),
      branchedFrom: origin?.branchedFrom,
    });
    try {
      results.writeWith(name, (file) => pause.save(file, labelOf));
    } finally {
      lastSaved = performance.now();
    }
  }

  return (pause) => {
    const { year } = pause;
    if (signal?.aborted) toldToStop ??= performance.now();
    if (!pause.endsYear) {
      if (toldToStop === undefined || performance.now() - toldToStop < graceSeconds * 1000) return;
      save(pause, LATEST);
      throw new Interrupted(year - 1, true);
    }
    const goesOn = year < (stopAfter ?? sim_end);
    const isKept = keptYears.includes(year);
    if (isKept) {
      save(pause, keptName(year));
      results.remove(LATEST);
    }
    if (goesOn && signal?.aborted) {
      if (!isKept) save(pause, LATEST);
      throw new Interrupted(year);
    }
    if (isKept || !goesOn || minutes === "none" || performance.now() - lastSaved < minutes * 60_000) return;
    try {
      save(pause, LATEST);
    } catch (error) {
      // The tables are small, and may find room where a checkpoint does not. A stream that failed has lost rows.
      if (!(error instanceof InputError) || results.subfolders.length > 0) throw error;
      warn(`the run goes on with no checkpoint of ${year}: ${error.message}`);
    }
  };
}
