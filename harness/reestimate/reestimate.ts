import { join } from "node:path";
import { loadJob, runJob } from "../../src/index.js";
import { inScratchFolder } from "../scratch-folder.js";
import { MODELS } from "./models/index.js";
import { withRegions } from "./regions/preparation.js";
import { settingsOf } from "./register-start.js";
import { type Verdicts, Watcher } from "./watcher.js";

/** What is changed in the reference scenario when no job is named: as much as takes under a minute. */
export const DEFAULT_SIZE: Readonly<Record<string, number>> = { sample_size: 0.004, sim_end: 2030 };

export interface Outcome extends Verdicts {
  readonly personYears: number;
}

/** Simulates a job under watch, and leaves none of its results behind. `set` holds changes as NAME=VALUE. */
export async function reestimate(job: string | undefined, set: readonly string[] = []): Promise<Outcome> {
  const given = set.map((pair) => pair.split("=")[0].trim().toLowerCase());
  const size = Object.entries(job === undefined ? DEFAULT_SIZE : {}).filter(([name]) => !given.includes(name));
  const changes = [...size.map((pair) => pair.join("=")), ...set];
  const { settings, observers } = settingsOf(loadJob(job, changes));
  const onWarning = (message: string): void => console.error(`Warning: ${message}`);
  return inScratchFolder(async (folder) => {
    const watcher = new Watcher(MODELS, await withRegions(settings, { job, set: changes, folder }));
    const audit = { observers: [...observers, watcher] };
    const { personYears } = await runJob({ job, set: changes, out: join(folder, "run"), onWarning, audit });
    return { personYears, ...watcher.verdicts() };
  });
}
