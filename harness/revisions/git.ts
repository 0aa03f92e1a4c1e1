import { spawnSync } from "node:child_process";
import { InputError } from "../../src/index.js";

/** What git sets for hooks and aliases. Left in place, they would turn a command in our folders on the user's. */
const POINTERS = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|NAMESPACE|PREFIX)$/;

/** The environment for git, and for whatever may call git. */
export function cleanEnvironment(): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !POINTERS.test(name)));
}

export interface GitOutput {
  readonly succeeded: boolean;
  readonly output: string;
  readonly errors: string;
}

/** Runs git in a folder, with no shell. */
export function tryGit(folder: string, ...words: readonly string[]): GitOutput {
  const { status, stdout, stderr, error } = spawnSync("git", words, {
    cwd: folder,
    env: cleanEnvironment(),
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  if (error) throw new InputError(`cannot run git (${error.message}). Install it, or compare result folders.`);
  return { succeeded: status === 0, output: stdout.replace(/\n$/, ""), errors: stderr.trim() };
}

/** What git prints, for a command that must succeed. */
export function git(folder: string, ...words: readonly string[]): string {
  const { succeeded, output, errors } = tryGit(folder, ...words);
  if (!succeeded) throw new InputError(`git ${words[0]} failed: ${errors}`);
  return output;
}
