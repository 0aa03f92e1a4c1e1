import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { runJob } from "../../../dist/src/index.js";
import { scratch } from "../../support/scratch.js";

export const SMALL = { base_year: 2020, sim_end: 2026, sample_size: 0.0005 };

/** Runs a small job, into a new folder unless `out` is given, and gives the folder. */
export async function run({ job = "demography", set = {}, out = scratch(), ...options } = {}) {
  await runJob({ job, set: { ...SMALL, ...set }, out, ...options });
  return out;
}

/** A hash of each file that must not depend on how the run was carried out. */
export function resultsIn(folder, wanted = /^(tables|register|sim\.adjust)/) {
  const names = readdirSync(folder, { recursive: true }).filter(
    (name) => wanted.test(name) && statSync(join(folder, name)).isFile(),
  );
  expect(names.length).toBeGreaterThan(0);
  return Object.fromEntries(
    names.map((name) => [
      name,
      createHash("sha256")
        .update(readFileSync(join(folder, name)))
        .digest("hex"),
    ]),
  );
}

export const refusalOf = (attempt) =>
  attempt.then(
    () => expect.unreachable("Nothing was refused."),
    (error) => {
      expect(error.name, error.stack).toBe("InputError");
      return error.message;
    },
  );
