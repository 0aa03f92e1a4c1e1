// Makes the synthetic register of fixtures/examples/register anew.
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runJob } from "../dist/src/index.js";

const example = new URL("../fixtures/examples/register/population", import.meta.url);
const out = mkdtempSync(join(tmpdir(), "mosart-example-"));
try {
  await runJob({ set: { base_year: 2017, sim_end: 2022, sample_size: 0.00005, write_register: 2022 }, out });
  rmSync(example, { recursive: true, force: true });
  cpSync(join(out, "register"), example, { recursive: true });
} finally {
  rmSync(out, { recursive: true, force: true });
}
