import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readFileSync, readlinkSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { cached } from "./cache.js";
import { BuildFailure, npm } from "./npm.js";

const LOCK = "package-lock.json";

interface Manifest {
  readonly version?: string;
  readonly packages?: Readonly<Record<string, { readonly version?: string; readonly optional?: boolean }>>;
}

function readManifest(file: string): Manifest | undefined {
  try {
    return JSON.parse(readFileSync(file, "utf8"));
  } catch {
    return undefined;
  }
}

/** Whether `installation` has every package that the lock file of `folder` names, each in the locked version. */
function satisfiesLock(installation: string, folder: string): boolean {
  const packages = readManifest(join(folder, LOCK))?.packages;
  if (!packages || !existsSync(join(installation, "node_modules"))) return false;
  return Object.entries(packages).every(([path, { version, optional }]) => {
    if (path === "") return true;
    const installed = readManifest(join(installation, path, "package.json"));
    return installed ? installed.version === version : optional === true;
  });
}

export interface DependencySources {
  /** Folders whose node_modules may be borrowed. */
  readonly installations: readonly string[];
  readonly cache: string;
  onProgress?(message: string): void;
}

/**
 * Links node_modules of `folder` to the packages that its lock file names: installed ones if they fit, or else those of
 * an `npm ci` in the cache. A cached build needs this at every use, since what it borrowed may have been upgraded.
 */
export function linkDependencies(folder: string, label: string, sources: DependencySources): void {
  if (!existsSync(join(folder, LOCK))) throw new BuildFailure(`${label} does not build: it has no ${LOCK}.`);
  if (satisfiesLock(folder, folder)) return;
  const installation =
    sources.installations.find((candidate) => satisfiesLock(candidate, folder)) ?? install(folder, label, sources);
  const [link, target] = [folder, installation].map((parent) => join(parent, "node_modules"));
  rmSync(link, { recursive: true, force: true });
  try {
    symlinkSync(target, link, "junction");
  } catch (error) {
    // Another process may have made the same link.
    if (!existsSync(link) || readlinkSync(link) !== target) throw error;
  }
}

function install(folder: string, label: string, { cache, onProgress }: DependencySources): string {
  const hash = createHash("sha256")
    .update(readFileSync(join(folder, LOCK)))
    .digest("hex");
  return cached(join(cache, "dependencies"), `${hash}-${process.platform}-${process.arch}`, (target) => {
    onProgress?.(`Installing the packages of ${label}`);
    for (const name of ["package.json", LOCK]) copyFileSync(join(folder, name), join(target, name));
    npm(target, label, "ci", "--ignore-scripts", "--include=dev", "--prefer-offline", "--no-audit", "--no-fund");
    mkdirSync(join(target, "node_modules"), { recursive: true });
  });
}
