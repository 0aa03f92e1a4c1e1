/** The record in a folder of replicates that holds later commands to the same job. */

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../io/input-error.js";
import { firstThree } from "../../io/suggest.js";
import { describeDifferences } from "../checkpoints/identity.js";
import type { Facts } from "../checkpoints/past-parameters.js";
import { ELSEWHERE, entryAt } from "../file-errors.js";
import type { Seeds } from "../seeds.js";
import { HISTORY, PLAN, partialName, REPLICATES, readJson, writeJson, writing } from "./folder.js";
import { hasOutcome } from "./outcome.js";

const FORMAT = "mosart-ts/repeat";
const FORMAT_VERSION = 1;
const ANOTHER_JOB = "Change it back, choose another folder with --out, or delete this one.";

interface Saved {
  readonly format: string;
  readonly format_version: number;
  readonly seeds: Seeds;
  readonly facts: Facts;
}

export function savePlan(folder: string, { random_seed, random_seed_changed_value }: Seeds, facts: Facts): void {
  const seeds = { random_seed, random_seed_changed_value };
  writeJson(join(folder, PLAN), { format: FORMAT, format_version: FORMAT_VERSION, seeds, facts } satisfies Saved);
}

/** The folder's plan, if it has one. A folder that holds anything else is refused. */
export function savedIn(folder: string): Saved | undefined {
  const entry = entryAt(folder);
  if (!entry) return undefined;
  if (!entry.isDirectory()) throw new InputError(`this is a file, and not a folder. ${ELSEWHERE}`, { file: folder });
  // Listed first, since another shard may be making the plan, and then the rest, at this moment.
  const held = writing(folder, () => readdirSync(folder));
  const saved = readJson<Saved>(join(folder, PLAN));
  if (saved?.format === FORMAT && saved.format_version === FORMAT_VERSION && saved.facts && saved.seeds) return saved;
  const foreign = held.filter((name) => !name.startsWith(".") && name !== partialName(PLAN)).sort();
  if (foreign.length === 0) return undefined;
  const cause = foreign.includes(PLAN)
    ? `its ${PLAN} is damaged or of another version. Delete that file only if you delete all the rest`
    : `this folder holds something other than replicates: ${firstThree(foreign)}`;
  throw new InputError(`${cause}. ${ELSEWHERE}`, { file: folder });
}

export function holdsWork(folder: string): boolean {
  const all = join(folder, REPLICATES);
  const replicates = entryAt(all) ? readdirSync(all).map((name) => join(all, name)) : [];
  return [join(folder, HISTORY), ...replicates].some(hasOutcome);
}

export function refuseChanged(saved: Facts, now: Facts, folder: string): void {
  const differences = describeDifferences(saved, now);
  if (differences.length === 0) return;
  const cause = "the job has changed since this was simulated, and replicates of different jobs are never mixed:";
  throw new InputError([cause, ...differences, ANOTHER_JOB].join("\n"), { file: folder });
}
