import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_FOLDER } from "../bundled.js";

let known: string | null | undefined;

/** The git commit that the package runs from, which `harness compare` can replay; null outside a checkout. */
export function checkedOutRevision(): string | null {
  if (known === undefined) {
    const inCheckout = existsSync(join(PACKAGE_FOLDER, ".git"));
    const git = inCheckout
      ? spawnSync("git", ["rev-parse", "HEAD"], { cwd: PACKAGE_FOLDER, encoding: "utf8" })
      : undefined;
    known = git?.status === 0 ? git.stdout.trim() : null;
  }
  return known;
}
