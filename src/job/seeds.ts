import { randomInt } from "node:crypto";
import { readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { DrawSettings } from "../engine/settings.js";
import { sha256Of } from "../io/text.js";
import type { Job } from "./load-job.js";
import { LARGEST_SEED } from "./parameters/draws.js";
import type { Parameters } from "./parameters.js";

const SEEDS = ["random_seed", "random_seed_changed_value"] as const;
export type Seeds = Pick<Parameters, (typeof SEEDS)[number]>;

/** The seed that takes over in the middle of a run (Manual E). The year 0 is the first after the base year. */
export function reseedOf(parameters: Parameters): DrawSettings["reseed"] {
  const { random_seed_change_year: year, random_seed_changed_value: seed, base_year } = parameters;
  return seed === "none" ? undefined : { year: year || base_year + 1, seed };
}

/** A year for the change does nothing without a seed for it. */
export function seedWarnings(parameters: Parameters, lastYear: number): string[] {
  const { random_seed_change_year: year, random_seed_changed_value: seed } = parameters;
  const isIdle = seed === "none" && year !== 0 && year <= lastYear;
  return isIdle ? [`the seed does not change in ${year}, since random_seed_changed_value is none.`] : [];
}

/** The job with a seed of its own for each that is 0 or below: the one `taken` from a checkpoint, or else a new one. */
export function withSeeds(job: Job, taken: Partial<Seeds>): Job {
  const parameters = { ...job.parameters };
  for (const name of SEEDS) {
    const stated = parameters[name];
    // The original takes the clock, which gives runs that start together the same seed.
    if (stated !== "none" && stated <= 0) parameters[name] = Number(taken[name]) || randomInt(1, LARGEST_SEED + 1);
  }
  return { ...job, parameters };
}

/**
 * Writes each seed that was `given` as 0 into its control file, so that the next run repeats this one (Manual 2.4).
 * Gives the `seeded` job with the new hashes of its files.
 */
export function withSeedsWritten(given: Job, seeded: Job, warn: (message: string) => void): Job {
  let { controlFiles } = seeded;
  for (const name of SEEDS) {
    const { file, line } = given.places[name] ?? {};
    if (given.parameters[name] !== 0 || given.bundled || file === undefined || line === undefined) continue;
    const seed = Number(seeded.parameters[name]);
    const sha256 = writeSeed(file, name, seed);
    if (!sha256) warn(`${name} ${seed} could not be written into ${file}. Put it there to repeat this run.`);
    controlFiles = controlFiles.map((each) => (sha256 && each.file === resolve(file) ? { ...each, sha256 } : each));
  }
  return { ...seeded, controlFiles };
}

/** Changes only the bytes of the value, whole or not at all, and gives the file's new hash. */
function writeSeed(given: string, name: string, seed: number): string | undefined {
  const file = realpathSync(given);
  const before = readFileSync(file);
  // Latin-1 carries the bytes of UTF-8 and of any code page through unchanged.
  const encoding = before[0] === 0xff && before[1] === 0xfe ? "utf16le" : "latin1";
  const text = before.toString(encoding);
  const zero = new RegExp(`^((?:\xef\xbb\xbf|\ufeff)?[ \\t]*${name}[ \\t]+["']?)[+-]?0[0.,]*(?![^\\s!"'])`, "im");
  const { mode } = statSync(file);
  if (!zero.test(text) || !(mode & 0o200)) return undefined;
  const bytes = Buffer.from(
    text.replace(zero, (_, start) => start + seed),
    encoding,
  );
  const partial = join(dirname(file), `.mosart-partial-${process.pid}`);
  try {
    writeFileSync(partial, bytes, { mode });
    renameSync(partial, file);
    return sha256Of(bytes);
  } catch {
    rmSync(partial, { force: true });
    return undefined;
  }
}
