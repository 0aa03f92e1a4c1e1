import { join } from "node:path";
import { PACKAGE_FOLDER, runJob } from "../../src/index.js";
import { nameAndValue, withUsual } from "../arguments.js";
import { inFolder, inScratchFolder } from "../scratch-folder.js";
import { runStudies, withStudies } from "./pensions-studies.js";
import { validateRegions } from "./regions.js";
import { backTest, checkDataFolder, type Validation, validate } from "./validate.js";

export interface ValidateOptions {
  readonly set?: readonly string[];
  readonly out?: string;
  readonly results?: string;
  readonly studies?: string;
  readonly setStudies?: readonly string[];
  readonly withoutStudies?: boolean;
  readonly only?: "regions" | "lee-carter";
  readonly data?: string;
}

/** What the run needs unless the user sets it: no year after the last published figure, and events by age. */
const NEEDED = { sim_end: 2024, extra_tables: 1 };

/** Makes the runs that the options ask for, and sets them beside the published figures. */
export async function runAndValidate(options: ValidateOptions): Promise<Validation> {
  const { set = [], out, results, studies, setStudies = [], withoutStudies, only } = options;
  const data = options.data ?? join(PACKAGE_FOLDER, "..", "shared", "data");
  checkDataFolder(data);
  if (only === "lee-carter") return backTest(data);
  if (only === "regions") return inFolder(out, (folder) => validateRegions(folder, data));

  const studyChanges = Object.fromEntries(setStudies.map(nameAndValue));
  const main = await inFolder(results ?? out, async (folder) => {
    if (results === undefined) await simulate(folder, set);
    return validate(folder, data);
  });
  if (withoutStudies || (results !== undefined && studies === undefined)) {
    console.error("The pension studies are left out.");
    return main;
  }
  const studied = await inFolder(studies, async (folder) => {
    if (results === undefined) await runStudies(folder, studyChanges);
    return withStudies(main, folder, data);
  });
  if (results !== undefined) return studied;
  const { figures, passed } = await inScratchFolder((folder) => validateRegions(folder, data));
  return { ...studied, figures: [...studied.figures, ...figures], passed: studied.passed && passed };
}

async function simulate(folder: string, set: readonly string[]): Promise<void> {
  await runJob({
    set: withUsual(NEEDED, set),
    out: folder,
    onWarning: (message) => console.error(`Warning: ${message}`),
    onYear({ year, firstYear, lastYear }) {
      if (year === firstYear) console.error(`Simulating ${firstYear}-${lastYear}`);
    },
  });
}
