/**
 * One run at a time in a results folder. The usual lock libraries judge a lock by its age alone, so they must wait out
 * a dead run, and can rob one that is busy. Here age counts only for a process that cannot be seen from this machine.
 */

import { closeSync, fstatSync, openSync, readFileSync, renameSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../io/input-error.js";
import { type Holder, isRunning, parseHolder, thisProcess } from "./lock-holder.js";

export const LOCK = "run.lock";

const TOUCH_MS = 20_000;
/** Longer than any step, and than the clocks of two machines should differ. */
const SILENT_MINUTES = 10;
/** A lock is empty between its making and its writing. One that stays so was left at that very moment. */
const UNWRITTEN_MS = 2000;

export interface Lock {
  /** The dead run whose lock this one replaced. */
  readonly recovered?: string;
  /** Throws if another run has taken the folder. */
  check(): void;
  release(): void;
}

interface Found {
  readonly text: string;
  readonly touchedMs: number;
}

function opening<Result>(file: string, flags: string, unless: string, use: (descriptor: number) => Result) {
  let descriptor: number;
  try {
    descriptor = openSync(file, flags);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === unless) return undefined;
    throw error;
  }
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** To open the file makes a network file system ask its server, where a plain stat may answer from a cache. */
const read = (file: string): Found | undefined =>
  opening(file, "r", "ENOENT", (descriptor) => ({
    text: readFileSync(descriptor, "utf8"),
    touchedMs: fstatSync(descriptor).mtimeMs,
  }));

function create(file: string, text: string): boolean | undefined {
  return opening(file, "wx", "EEXIST", (descriptor) => {
    try {
      writeFileSync(descriptor, text);
      return true;
    } catch (error) {
      rmSync(file);
      throw error;
    }
  });
}

const describe = ({ pid, host, since }: Holder): string => `process ${pid} on ${host}, started ${since}`;

/** Refuses a lock whose run may be alive, and gives one that is dead. */
function deadLock(file: string, folder: string): Found | undefined {
  let found = read(file);
  const writtenBy = Math.min(Date.now(), found?.touchedMs ?? 0) + UNWRITTEN_MS;
  while (found && !parseHolder(found.text) && Date.now() < writtenBy) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    found = read(file);
  }
  const holder = found && parseHolder(found.text);
  if (!found || !holder) return found;
  const runs = isRunning(holder);
  if (!(runs ?? Date.now() - found.touchedMs < SILENT_MINUTES * 60_000)) return found;
  const ifDead = runs
    ? ""
    : ` If it has died, its lock lapses in ${SILENT_MINUTES} minutes at most, or when ${file} is deleted.`;
  const remedy = "Wait for it, stop it, or choose another folder with --out.";
  throw new InputError(`another run is writing here: ${describe(holder)}. ${remedy}${ifDead}`, { file: folder });
}

export function refuseBusy(folder: string): void {
  deadLock(join(folder, LOCK), folder);
}

/** Gives the dead lock that was replaced, if any. To replace one takes a lock of its own, so only one run does it. */
function take(file: string, text: string, folder: string): Found | undefined {
  while (!create(file, text)) {
    const dead = deadLock(file, folder);
    if (!dead) continue;
    const claim = `${file}.next`;
    take(claim, text, folder);
    const now = read(file);
    if (now?.text === dead.text && now.touchedMs === dead.touchedMs) {
      renameSync(claim, file);
      return dead;
    }
    rmSync(claim, { force: true });
  }
  return undefined;
}

/** The folder must exist. */
export function lockFolder(folder: string): Lock {
  const file = join(folder, LOCK);
  const text = `${JSON.stringify(thisProcess(), null, 2)}\n`;
  const dead = take(file, text, folder);
  const former = dead && parseHolder(dead.text);
  /** What cannot be done now is either done later, or leaves a lock that the next run recovers. */
  const ifOurs = (action: () => void): void => {
    try {
      if (read(file)?.text === text) action();
    } catch {}
  };
  const timer = setInterval(() => ifOurs(() => utimesSync(file, new Date(), new Date())), TOUCH_MS).unref();
  return {
    recovered: dead && (former ? describe(former) : "an unknown run"),
    check() {
      // A lock that someone has only deleted is put back, as in Manual 2.5.
      if (read(file)?.text === text || create(file, text)) return;
      throw new InputError("another run has taken this folder over, so this one ends.", { file: folder });
    },
    release() {
      clearInterval(timer);
      ifOurs(() => rmSync(file));
    },
  };
}
