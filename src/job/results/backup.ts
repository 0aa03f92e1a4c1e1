import { mkdirSync, readdirSync, readFileSync, renameSync, rmdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { entryAt } from "../file-errors.js";
import { BACKUP, PARTIAL, RECORD } from "./names.js";
import { openFolders } from "./protection.js";

/** Ends the name of a backup until all of it has been moved. */
const UNFINISHED = ".incomplete";

/** A backup that a killed run began. No new result has been written since. */
export function unfinishedBackup(folder: string): string | undefined {
  const backups = join(folder, BACKUP);
  const name = entryAt(backups)?.isDirectory() && readdirSync(backups).find((each) => each.endsWith(UNFINISHED));
  return name ? join(backups, name) : undefined;
}

/** Makes backup/TIME.incomplete, where TIME is when the earlier run last wrote its record, in UTC. */
function newBackup(folder: string): string {
  const time = `${statSync(join(folder, RECORD)).mtime.toISOString().slice(0, 19).replaceAll(":", "")}Z`;
  let backup = join(folder, BACKUP, time);
  for (let count = 2; entryAt(backup); count++) backup = join(folder, BACKUP, `${time}-${count}`);
  mkdirSync(backup + UNFINISHED, { recursive: true });
  return backup + UNFINISHED;
}

function copyRecord(folder: string, backup: string): void {
  const partial = join(folder, PARTIAL);
  try {
    writeFileSync(partial, readFileSync(join(folder, RECORD)));
    renameSync(partial, join(backup, RECORD));
  } catch (error) {
    rmSync(partial, { force: true });
    rmdirSync(backup);
    throw error;
  }
}

/**
 * Moves earlier results to backup/. What needs room on the disk comes before anything is moved, and a run that is
 * killed at any point leaves a state from which the next one finishes the same backup.
 */
export function backUp(folder: string, names: readonly string[], markIncomplete: () => void): void {
  const backup = unfinishedBackup(folder) ?? newBackup(folder);
  // The old record is saved and replaced first, so that it never says `complete` of tables that have left.
  if (!entryAt(join(backup, RECORD))) copyRecord(folder, backup);
  markIncomplete();
  for (const name of names.filter((each) => each !== RECORD)) {
    openFolders(join(folder, name));
    renameSync(join(folder, name), join(backup, name));
  }
  renameSync(backup, backup.slice(0, -UNFINISHED.length));
}
