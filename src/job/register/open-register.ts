import { realpathSync } from "node:fs";
import { sep } from "node:path";
import { InputError } from "../../io/input-error.js";
import { closeSpool } from "../../io/stream/spool.js";
import { ParameterFiles } from "../../model/coefficients/parameter-files.js";
import { priceBaseOf } from "../../model/earnings/money.js";
import { isSelected } from "../../model/population/selection.js";
import { DEMOGRAPHY, isMoney, type Layout, layoutOf } from "../../model/register/layout.js";
import type { ProjectionInputs } from "../../projection/prepare.js";
import { entryAt } from "../file-errors.js";
import { readBehaviourFiles } from "../inputs/behaviour-files.js";
import { readExtensionFiles } from "../inputs/extension-files.js";
import { jobModel } from "../job-model.js";
import type { Job } from "../load-job.js";
import { inputsWithNobody, projectionInputsOf } from "../model-inputs.js";
import { NO_OUTPUT } from "../output/request.js";
import type { Parameters } from "../parameters.js";
import { yearsTaken } from "./coverage.js";
import { type ManifestFile, readManifest } from "./manifest.js";
import { type ReadRegister, readRegister } from "./read-register.js";
import { checkPopulationSettings } from "./settings.js";
import type { Deflator } from "./values.js";

/** A job that starts from a register. */
export interface OpenRegister extends ReadRegister {
  readonly folder: string;
  /** With the register's first year and sample size. */
  readonly job: Job;
  /** The projection from the register's first year, which starts anew from its own population where the data end. */
  readonly demographic: ProjectionInputs & Required<Pick<ProjectionInputs, "restart">>;
  close(): void;
}

const changed = (job: Job, changes: Partial<Parameters>): Job => ({
  ...job,
  parameters: { ...job.parameters, ...changes },
});

export async function openRegister(given: Job, folder: string, results?: string): Promise<OpenRegister> {
  if (results !== undefined) refuseInside(folder, results);
  const warnings: string[] = [];
  const manifest = readManifest(folder);
  const job = underManifest(given, manifest, warnings);
  checkPopulationSettings(job);
  const lastYear = Math.min(manifest.lastYears[DEMOGRAPHY], job.parameters.sim_end);

  // The columns follow from the themes, which are built here for a run of no years and no persons.
  const { tables } = readBehaviourFiles(job.parameters);
  const trial = changed(job, { base_year: lastYear, sim_end: lastYear, ...NO_OUTPUT });
  const { model } = await jobModel(inputsWithNobody(trial, tables), readExtensionFiles(job).sources);
  const layout = layoutOf(model.themes);

  const lastYears = yearsTaken(manifest, layout, job, warnings);
  const deflate = await deflatorOf(manifest, layout, lastYears, new ParameterFiles(tables));
  const selected = (birthYear: number): boolean => isSelected(job.parameters, birthYear);
  const read = await readRegister({ folder, manifest, layout, lastYears, deflate, isSelected: selected }, warnings);
  const close = (): void => closeSpool(read.register.histories);
  try {
    const restart = { year: lastYears[DEMOGRAPHY], stock: read.lastStock };
    const future = projectionInputsOf(changed(job, { base_year: restart.year }), restart.stock);
    const demographic = {
      ...future,
      start: read.firstStock,
      restart,
      inputs: [...read.inputs, ...future.inputs],
      warnings: [...warnings, ...future.warnings],
    };
    return { ...read, folder, job, demographic, close };
  } catch (error) {
    close();
    throw error;
  }
}

/** The run would move its own input to backup/. */
function refuseInside(folder: string, results: string): void {
  if (!entryAt(results) || !(realpathSync(folder) + sep).startsWith(realpathSync(results) + sep)) return;
  const message = "the register lies in the results folder of this run. Move it, or choose another folder with --out.";
  throw new InputError(message, { file: folder });
}

function underManifest(job: Job, { firstYear, sampleSize }: ManifestFile, warnings: string[]): Job {
  const { parameters, places } = job;
  if (parameters.sim_end < firstYear) {
    const message = `sim_end ${parameters.sim_end} is before ${firstYear}, in which the register starts.`;
    throw new InputError(`${message} Set it to ${firstYear} or later.`, places.sim_end);
  }
  const changes = { base_year: firstYear, sample_size: sampleSize, population_counts: undefined };
  for (const name of ["base_year", "sample_size", "population_counts"] as const) {
    // A bundled scenario's own values are no wish of the user's.
    const isUsers = places[name] && !(job.bundled && places[name].line !== undefined);
    if (isUsers && parameters[name] !== changes[name]) {
      warnings.push(`${name} is not used, since the register gives ${changes[name] ?? "the population"}.`);
    }
  }
  return changed(job, changes);
}

/** Nominal kroner are deflated with the year's average basic amount, as all the model's money is. */
async function deflatorOf(
  manifest: ManifestFile,
  layout: Layout,
  lastYears: object,
  files: ParameterFiles,
): Promise<Deflator> {
  const hasMoney = layout.themes.some(({ name, yearly }) => name in lastYears && yearly.some(isMoney));
  if (!hasMoney || manifest.amounts === "deflated") return (amount) => amount;
  const priceBase = priceBaseOf(files);
  if (manifest.amounts === undefined) {
    throw new InputError(
      'amounts is missing. Add "amounts nominal" for the kroner of each year, or "amounts deflated" for those of ' +
        `${priceBase.year}.`,
      { file: manifest.file },
    );
  }
  const [{ currentLaw }, { readCurrentLaw }, { yearOf }] = await Promise.all([
    import("../pensions/current-law.js"),
    import("../pensions/rule-files.js"),
    import("../../rules/book/series.js"),
  ]);
  const { economy } = currentLaw();
  const firstYear = yearOf(readCurrentLaw().book["economy.basic_amount"].values[0].from);
  const basicAmounts: number[] = [];
  return (amount, year) => {
    if (year < firstYear) return undefined;
    basicAmounts[year] ??= economy.averageBasicAmount(year);
    return (amount * priceBase.basicAmount) / basicAmounts[year];
  };
}
