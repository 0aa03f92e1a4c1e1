/** The layout of a folder of replicates, and the locks that let several machines work in it. */

import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { InputError } from "../../io/input-error.js";
import { Interrupted } from "../exit.js";
import { entryAt, withFileErrors } from "../file-errors.js";
import type { Job } from "../load-job.js";
import { type Lock, lockFolder } from "../results/lock.js";
import type { RepeatOptions } from "./options.js";

export const PLAN = "repeat.json";
export const HISTORY = "history";
export const REPLICATES = "replicates";
export const MERGED = "merged";
export const SLURM = "slurm";
export const LOCKS = ".locks";

const POLL_MS = 500;

export const replicateName = (replicate: number): string => join(REPLICATES, String(replicate).padStart(4, "0"));

export function defaultRepeatFolder({ name, folder, bundled }: Job): string {
  return bundled ? resolve("results", `${name}-repeat`) : join(folder, "repeat");
}

export function writing<Result>(path: string, action: () => Result): Result {
  return withFileErrors(`write to ${path}`, `Make room for it, or choose another folder with --out.`, action);
}

export const partialName = (file: string): string => `${file}.partial`;

/** Whole or not at all. The caller holds a lock on the file. */
export function writeJson(file: string, value: unknown): void {
  writing(file, () => {
    writeFileSync(partialName(file), `${JSON.stringify(value, null, 2)}\n`, { flush: true });
    renameSync(partialName(file), file);
  });
}

/** Undefined for a file that is absent or is not JSON. */
export function readJson<Value>(file: string): Value | undefined {
  if (!entryAt(file)?.isFile()) return undefined;
  const text = withFileErrors(`read ${file}`, "Check its permissions.", () => readFileSync(file, "utf8"));
  try {
    return JSON.parse(text) ?? undefined;
  } catch {
    return undefined;
  }
}

export class RepeatInterrupted extends Interrupted {
  constructor() {
    super(0);
    this.message = "Stopped. What is done is kept, and the same command goes on from there.";
  }
}

/** Does `work` while no other process does the work of that name, waiting for one that does. */
export async function exclusively<Result>(
  folder: string,
  name: string,
  { signal, onProgress }: Pick<RepeatOptions, "signal" | "onProgress">,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  const claim = join(folder, LOCKS, name);
  const tryLock = (): Lock | undefined => {
    mkdirSync(claim, { recursive: true });
    try {
      return lockFolder(claim);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  };
  let lock = writing(folder, tryLock);
  if (!lock) onProgress?.(`Waiting for another process, which holds the lock in ${claim}`);
  for (; !lock; lock = writing(folder, tryLock)) {
    if (signal?.aborted) throw new RepeatInterrupted();
    await setTimeout(POLL_MS);
  }
  try {
    return await work();
  } finally {
    lock.release();
  }
}
