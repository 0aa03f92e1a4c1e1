// Writes the pages that derive from the code. Tests fail while a page is out of date.
import { writeFileSync } from "node:fs";
import { harnessProgram } from "../dist/harness/program.js";
import { mosartProgram } from "../dist/src/cli/program.js";
import { referencePages } from "../dist/src/job/reference/pages.js";

for (const [name, text] of Object.entries(await referencePages([mosartProgram(), harnessProgram()]))) {
  writeFileSync(new URL(`../docs/${name}`, import.meta.url), text);
}
