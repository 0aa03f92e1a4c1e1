import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { afterAll } from "vitest";
import { PACKAGE_FOLDER, runJob } from "../../../dist/src/index.js";

export const BUNDLED = join(PACKAGE_FOLDER, "fixtures", "norway", "behaviour");

/** The rows of a parameter file, as text. */
export const rowsOf = (...path) =>
  parse(readFileSync(join(...path)), { columns: true, comment: "#", comment_no_infix: true });

/** A folder that lasts through a test file. */
export function lastingFolder() {
  const folder = mkdtempSync(join(tmpdir(), "mosart-test-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Simulates a register, and gives its folder. */
export async function simulatedRegister(out, set) {
  await runJob({ out, set: { base_year: 2005, no_of_pension_systems: 0, write_register: -1, ...set } });
  return join(out, "register");
}
