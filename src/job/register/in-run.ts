/** What a run asks of registers. A job that neither reads nor writes one loads none of the code for them. */

import type { Observer } from "../../engine/observer.js";
import { layoutOf } from "../../model/register/layout.js";
import type { Theme } from "../../model/theme.js";
import type { Job } from "../load-job.js";
import type { ResultsFolder } from "../results/folder.js";
import type { OpenRegister } from "./open-register.js";
import { checkPopulationSettings, registerFolderOf } from "./settings.js";

/** Reads and checks the register that the job starts from, if any. The caller must close it. */
export async function registerOf(job: Job, results: string | undefined): Promise<OpenRegister | undefined> {
  const folder = registerFolderOf(job);
  if (folder) return (await import("./open-register.js")).openRegister(job, folder, results);
  checkPopulationSettings(job);
  return undefined;
}

interface RegisterWatch {
  readonly observers: readonly Observer[];
  /** Throws an error from the simulation on, as the register's fault where it is. */
  rethrow(error: unknown): never;
}

export async function watchRegisters(
  { parameters }: Job,
  own: OpenRegister | undefined,
  themes: readonly Theme[],
  results: ResultsFolder,
): Promise<RegisterWatch> {
  const blame = own && new (await import("./blame.js")).Blame(own.folder, own, themes);
  const observers: Observer[] = blame ? [blame] : [];
  if (parameters.write_register !== 0) {
    const { registerWriter } = await import("./write-register.js");
    observers.push(await registerWriter(parameters, layoutOf(themes), results, own?.ids));
  }
  return {
    observers,
    rethrow(error) {
      throw blame ? blame.explain(error) : error;
    },
  };
}
