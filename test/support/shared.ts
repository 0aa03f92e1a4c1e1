import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe } from "vitest";

const shared = fileURLToPath(new URL("../../../shared", import.meta.url));

/** The path of a file of reference material, which lies beside the checkout and is never committed. */
export const sharedFile = (...parts) => join(shared, ...parts);

/** A suite that reads the reference material: skipped with a notice where that is absent, and a failure in CI. */
export function describeWithShared(name, suite) {
  if (existsSync(shared)) return describe(name, suite);
  if (process.env.CI) throw new Error(`"${name}" needs ../shared, which must be present in CI.`);
  console.warn(`Skipped "${name}": ../shared is absent.`);
  return describe.skip(name, () => {});
}
