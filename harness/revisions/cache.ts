import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { InputError } from "../../src/index.js";

const UNFINISHED = "unfinished-";
/** No build takes a day, so an unfinished one of that age was killed. */
const ABANDONED_AFTER_MILLISECONDS = 24 * 60 * 60 * 1000;

export function cacheFolder(given?: string): string {
  const { MOSART_CACHE, XDG_CACHE_HOME } = process.env;
  return resolve(given || MOSART_CACHE || join(XDG_CACHE_HOME || join(homedir(), ".cache"), "mosart-ts"));
}

/**
 * The folder `name` in `shelf`, filled by `make` unless it is there. It is filled under another name and then renamed,
 * so it is whole or absent, even if the process is killed or another makes the same folder at the same time.
 */
export function cached(shelf: string, name: string, make: (folder: string) => void): string {
  const folder = join(shelf, name);
  if (existsSync(folder)) return folder;
  const unfinished = newUnfinished(shelf);
  try {
    make(unfinished);
    renameSync(unfinished, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(unfinished, { recursive: true, force: true });
  }
  return folder;
}

function newUnfinished(shelf: string): string {
  try {
    mkdirSync(shelf, { recursive: true });
    for (const name of readdirSync(shelf).filter((name) => name.startsWith(UNFINISHED))) {
      const changed = statSync(join(shelf, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
      if (Date.now() - changed > ABANDONED_AFTER_MILLISECONDS) {
        rmSync(join(shelf, name), { recursive: true, force: true });
      }
    }
    return mkdtempSync(join(shelf, UNFINISHED));
  } catch (error) {
    const cause = error instanceof Error ? error.message : error;
    throw new InputError(`cannot keep builds here: ${cause}. Choose another folder with --cache.`, { file: shelf });
  }
}
