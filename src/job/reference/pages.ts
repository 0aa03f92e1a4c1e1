import type { Command } from "commander";
import { listVariables } from "../variables.js";
import { attributePage } from "./attribute-page.js";
import { commandPage } from "./command-page.js";
import { documentedModels, USUAL_JOB } from "./models.js";
import { parameterPage } from "./parameter-page.js";
import { stepPage } from "./step-page.js";
import { variablePage } from "./variable-page.js";

/** The pages that derive from the code, by their names in docs/. The programs lie above this layer, and are given. */
export async function referencePages(programs: readonly Command[]): Promise<Record<string, string>> {
  const models = await documentedModels();
  return {
    "parameters.md": parameterPage(),
    "commands.md": commandPage(programs),
    "attributes.md": attributePage(models),
    "steps.md": stepPage(models),
    "variables.md": variablePage(await listVariables(USUAL_JOB)),
  };
}
