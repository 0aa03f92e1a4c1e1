import { readdirSync } from "node:fs";
import { join } from "node:path";
import { entryAt } from "../file-errors.js";
import type { Seeds } from "../seeds.js";
import type { Facts } from "./past-parameters.js";
import type { Streams } from "./streams.js";

/** Where checkpoints lie in a results folder. */
const SHELF = "checkpoints";

/** Replaced as the run goes, and removed when it is complete. Those that are named for a year are kept. */
export const LATEST = `${SHELF}/latest.checkpoint`;

export const keptName = (year: number): string => `${SHELF}/${year}.checkpoint`;

/** What a job saves with the engine's state. */
export interface Label {
  /** The year before the checkpoint's, if that was only begun. Unless given, the checkpoint's own. */
  readonly lastYearDone?: number;
  readonly whole: Facts;
  readonly past: Facts;
  readonly foundShifts: string;
  readonly seeds: Seeds;
  readonly revision: string | null;
  readonly streams: Streams;
  /** The checkpoint that the run itself branched from. */
  readonly branchedFrom?: Branching;
}

export interface Branching {
  readonly file: string;
  readonly year: number;
  readonly checksum: string;
}

/** The checkpoints of a results folder, the newest last. */
export function checkpointsIn(results: string): string[] {
  const shelf = join(results, SHELF);
  if (!entryAt(shelf)?.isDirectory()) return [];
  const names = readdirSync(shelf).filter((name) => /^(\d{4}|latest)\.checkpoint$/.test(name));
  return names.sort().map((name) => join(shelf, name));
}
