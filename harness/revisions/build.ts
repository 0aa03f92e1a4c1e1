import { cpSync, existsSync, lstatSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_FOLDER } from "../../src/index.js";
import { cached } from "./cache.js";
import { linkDependencies } from "./dependencies.js";
import { git } from "./git.js";
import { BuildFailure, npm } from "./npm.js";
import { borrowRepository, type Commit, describeCommit, shortId } from "./repository.js";

/** Where a built package has its library. */
export const LIBRARY = join("dist", "src", "index.js");

export interface Workshop {
  /** The top folder of the user's checkout, which is only read. */
  readonly repository: string;
  readonly cache: string;
  onProgress?(message: string): void;
}

function provide(folder: string, label: string, workshop: Workshop): void {
  linkDependencies(folder, label, { ...workshop, installations: [workshop.repository, PACKAGE_FOLDER] });
}

function build(folder: string, label: string, workshop: Workshop): void {
  // Without one, npm would look in the folders above and build something else.
  if (!existsSync(join(folder, "package.json"))) {
    throw new BuildFailure(`${label} does not build: it has no package.json. Is this a checkout of mosart-ts?`);
  }
  provide(folder, label, workshop);
  npm(folder, label, "run", "build");
  if (!existsSync(join(folder, LIBRARY))) throw new BuildFailure(`${label} does not build: it makes no ${LIBRARY}.`);
}

/** The folder of a commit's built package, from the cache if it is there. */
export function buildCommit(commit: Commit, workshop: Workshop): string {
  const label = shortId(commit.id);
  const built = cached(join(workshop.cache, "builds"), commit.id, (folder) => {
    workshop.onProgress?.(`Building ${describeCommit(commit)}`);
    borrowRepository(workshop.repository, folder);
    git(folder, "checkout", "--quiet", "--detach", commit.id);
    rmSync(join(folder, ".git"), { recursive: true });
    build(folder, label, workshop);
  });
  provide(built, label, workshop);
  return built;
}

/** Builds in `folder` a copy of the checkout as it stands: every file that git does not ignore, committed or not. */
export function buildWorkingTree(folder: string, workshop: Workshop): string {
  const { repository } = workshop;
  workshop.onProgress?.("Building the working tree");
  mkdirSync(folder, { recursive: true });
  const names = git(repository, "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const name of names.filter((name) => !/^(node_modules|dist)(\/|$)/.test(name))) {
    const entry = lstatSync(join(repository, name), { throwIfNoEntry: false });
    if (entry && !entry.isDirectory()) cpSync(join(repository, name), join(folder, name), { verbatimSymlinks: true });
  }
  build(folder, "the working tree", workshop);
  return folder;
}
