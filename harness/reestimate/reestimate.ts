import { join } from "node:path";
import { InputError, loadJob, NO_OUTPUT, runJob } from "../../src/index.js";
import { withUsual } from "../arguments.js";
import { inScratchFolder } from "../scratch-folder.js";
import { MODELS } from "./models/index.js";
import { moduleDraws } from "./module-draws.js";
import { withRegions } from "./regions/preparation.js";
import { settingsOf } from "./register-start.js";
import { type Verdicts, Watcher } from "./watcher.js";

/** What is changed in the reference scenario when no job is named: as much as takes under a minute. */
const DEFAULT_SIZE: Readonly<Record<string, number>> = { sample_size: 0.004, sim_end: 2030 };

export interface Outcome extends Verdicts {
  readonly personYears: number;
}

/** Simulates a job under watch, and leaves none of its results behind. `set` holds changes as NAME=VALUE. */
export async function reestimate(job: string | undefined, set: readonly string[] = []): Promise<Outcome> {
  const changes = withUsual({ ...(job === undefined && DEFAULT_SIZE), ...NO_OUTPUT }, set);
  const loaded = loadJob(job, changes);
  if (loaded.parameters.include_estimation) {
    throw new InputError(
      "this job estimates its coefficients as it starts, so there are no files to hold it to. " +
        "Run mosart estimate behaviour, and name its folder as behaviour_parameters in place of include_estimation.",
      loaded.places.include_estimation,
    );
  }
  const { settings, observers } = settingsOf(loaded);
  const onWarning = (message: string): void => console.error(`Warning: ${message}`);
  return inScratchFolder(async (folder) => {
    const watcher = new Watcher(MODELS, await withRegions(settings, { job, set: changes, folder }));
    const audit = { observers: [...observers, watcher] };
    const out = join(folder, "run");
    const { personYears } = await runJob({ job, set: changes, out, onWarning, audit });
    return { personYears, ...watcher.verdicts(await moduleDraws(out, join(folder, "modules"))) };
  });
}
