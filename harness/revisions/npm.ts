import { spawnSync } from "node:child_process";
import { stripVTControlCharacters } from "node:util";
import { InputError } from "../../src/index.js";
import { cleanEnvironment } from "./git.js";

const LINES_SHOWN = 8;

/** A revision that cannot be built. It is bad input to `compare`, and a reason for `bisect` to skip. */
export class BuildFailure extends InputError {}

/** Runs npm on words of our own, never a user's: on Windows it can be started only through a shell. */
export function npm(folder: string, label: string, ...words: readonly string[]): void {
  const { status, stdout, stderr, error } = spawnSync("npm", [...words, "--no-update-notifier"], {
    cwd: folder,
    env: cleanEnvironment(),
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
    shell: process.platform === "win32",
  });
  if (error) throw new InputError(`cannot run npm to build ${label} (${error.message}).`);
  if (status === 0) return;
  const lines = stripVTControlCharacters(stdout + stderr).split("\n");
  const shown = lines.filter((line) => line.trim() !== "" && !line.startsWith("> ")).slice(0, LINES_SHOWN);
  throw new BuildFailure([`${label} does not build. npm ${words[0]} says:`, ...shown].join("\n  "));
}
