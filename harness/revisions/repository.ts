import { copyFileSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { git, tryGit } from "./git.js";

export interface Commit {
  readonly id: string;
  readonly subject: string;
}

/** The top folder of the checkout that a folder lies in, if any. */
export function repositoryAround(folder: string): string | undefined {
  const { succeeded, output } = tryGit(folder, "rev-parse", "--show-toplevel");
  return succeeded ? output : undefined;
}

/** The commit that a user's text names, if any. The text is never read as an option. */
export function findCommit(repository: string, revision: string): Commit | undefined {
  if (revision.startsWith("-") || revision.startsWith("^") || revision.includes("\0")) return undefined;
  // In two steps, since a suffix would become part of a search such as ":/Add births".
  const object = tryGit(repository, "rev-parse", "--verify", "--quiet", "--end-of-options", revision);
  if (!object.succeeded || !/^[0-9a-f]+$/.test(object.output)) return undefined;
  const commit = tryGit(repository, "rev-parse", "--verify", "--quiet", `${object.output}^{commit}`);
  return commit.succeeded ? commitWithId(repository, commit.output) : undefined;
}

export function commitWithId(repository: string, id: string): Commit {
  return { id, subject: git(repository, "log", "-1", "--no-show-signature", "--format=%s", id, "--") };
}

export const shortId = (id: string): string => id.slice(0, 10);
export const describeCommit = ({ id, subject }: Commit): string => `${shortId(id)} ${subject}`;

/**
 * Makes `folder` an empty worktree that reads the repository's objects, and has its own HEAD, index and bisect state.
 * `git worktree add` would register it in the user's .git, where a killed run would leave it.
 */
export function borrowRepository(repository: string, folder: string): void {
  const pathOf = (name: string): string => resolve(repository, git(repository, "rev-parse", "--git-path", name));
  const format = git(repository, "rev-parse", "--show-object-format");
  git(folder, "init", "--quiet", "--template=", `--object-format=${format}`);
  git(folder, "config", "core.hooksPath", join(folder, ".git", "no-hooks"));
  mkdirSync(join(folder, ".git", "objects", "info"), { recursive: true });
  writeFileSync(join(folder, ".git", "objects", "info", "alternates"), `${pathOf("objects")}\n`);
  if (existsSync(pathOf("shallow"))) copyFileSync(pathOf("shallow"), join(folder, ".git", "shallow"));
}
