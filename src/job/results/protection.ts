/** `protect_output` (Manual 2.4): complete results and their folder are made read-only. */

import { chmodSync, lstatSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../io/input-error.js";
import type { Parameters } from "../parameters.js";
import { isResult } from "./names.js";

const [OWNER_WRITES, ANYONE_WRITES] = [0o200, 0o222];
/** A smaller sample is taken for a trial. */
const LEAST_SAMPLE = 0.01;

export const isToBeProtected = ({ protect_output, sample_size }: Parameters): boolean =>
  protect_output === 2 || (protect_output === 1 && sample_size >= LEAST_SAMPLE);

export function protectionWarnings(parameters: Parameters): string[] {
  return parameters.protect_output && !isToBeProtected(parameters)
    ? [`protect_output 1 leaves a sample below ${LEAST_SAMPLE} unprotected. Set it to 2 to protect any.`]
    : [];
}

/** Links are left alone, since they can lead out of the results. */
function changeModes(path: string, change: (mode: number, isFolder: boolean) => number): void {
  const entry = lstatSync(path);
  if (entry.isSymbolicLink()) return;
  if (entry.isDirectory()) for (const name of readdirSync(path)) changeModes(join(path, name), change);
  const mode = change(entry.mode, entry.isDirectory());
  if (mode !== entry.mode) chmodSync(path, mode);
}

export function protect(folder: string): void {
  for (const name of readdirSync(folder).filter(isResult))
    changeModes(join(folder, name), (mode) => mode & ~ANYONE_WRITES);
  chmodSync(folder, statSync(folder).mode & ~ANYONE_WRITES);
}

/** Lets a protected result be moved, and later deleted. Its files stay read-only. */
export function openFolders(path: string): void {
  changeModes(path, (mode, isFolder) => (isFolder ? mode | OWNER_WRITES : mode));
}

/** By the folder's mode, since permissions do not bind root. */
export function refuseProtected(folder: string): void {
  if (statSync(folder).mode & OWNER_WRITES) return;
  throw new InputError(
    "these results are write-protected. Choose another folder with --out, or lift the protection with chmod u+w on the folder.",
    { file: folder },
  );
}
