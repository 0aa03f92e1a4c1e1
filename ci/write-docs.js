// Writes the pages that derive from the code. Tests fail while a page is out of date.
import { writeFileSync } from "node:fs";
import { parameterPage } from "../dist/src/job/parameter-page.js";

writeFileSync(new URL("../docs/parameters.md", import.meta.url), parameterPage());
