import { fitEmigration } from "../../estimate/migration/emigration.js";
import { emigrationChange } from "../../estimate/migration/emigration-file.js";
import type { Origin } from "../../estimate/origin.js";
import { ParameterFolder } from "../../estimate/parameter-folder.js";
import { InputError } from "../../io/input-error.js";
import { readTable, type Table } from "../../io/table.js";
import { GROUP_FILES } from "../../projection/defaults/files.js";
import { describeSpan } from "../../projection/tables/span.js";
import { packageVersion } from "../bundled.js";
import { loadJob } from "../load-job.js";
import { type Destination, type Estimate, writeEstimate } from "./destination.js";
import { estimateImmigration, type ImmigrationOptions, type Part } from "./immigration.js";
import { notesOf } from "./notes.js";
import { type BaseJob, commandOf, USUAL_MEAN_YEARS, wholeOption } from "./options.js";

export interface MigrationOptions extends Destination, BaseJob, ImmigrationOptions {
  /** A table of immigrations by year and country group or citizenship, with what explains them. */
  readonly immigration?: string;
  /** A table of each equation's terms, and of any coefficients that are not to be estimated. */
  readonly model?: string;
  /** A table of emigrations and persons by year, group, sex and age. */
  readonly emigration?: string;
  /** The years that emigration is pooled over. By default ten. */
  readonly meanYears?: number | string;
  /** Estimates the longest band of country group 2 from its own counts. */
  readonly ownGroup2?: boolean;
}

/** Writes a folder of `demographic_parameters` with new immigration, emigration or both, as `mosart estimate migration`. */
export function estimateMigration(options: MigrationOptions): Estimate {
  const { immigration, model, event, until, returningTrend, emigration, meanYears, ownGroup2 } = options;
  const ofImmigration = { model, event: event?.length ? event : undefined, until, "returning-trend": returningTrend };
  const ofEmigration = { "mean-years": meanYears, "own-group-2": ownGroup2 || undefined };
  if (immigration === undefined && emigration === undefined) {
    throw new InputError("there is nothing to estimate from. Give --immigration, --emigration or both.");
  }
  if (immigration === undefined) refuseIdle(ofImmigration, "--immigration");
  if (emigration === undefined) refuseIdle(ofEmigration, "--emigration");
  const [series, terms, departures] = [immigration, model, emigration].map((file) =>
    file === undefined ? undefined : readTable(file),
  );
  const inputs = [series, terms, departures].filter((table) => table !== undefined);
  const origin: Origin = {
    command: commandOf(["migration"], { immigration, ...ofImmigration, emigration, ...ofEmigration }, options),
    inputs,
    version: packageVersion(),
  };
  const job = loadJob(options.job, options.set);
  const base = new ParameterFolder(job.parameters.demographic_parameters);
  const parts = departures ? [estimateEmigration({ ...origin, inputs: [departures] }, departures, options)] : [];
  const changes = (): Part["change"][] => parts.map(({ change }) => change);
  if (series)
    parts.push(estimateImmigration(origin, { series, model: terms }, options, { job, base, changes: changes() }));
  return {
    files: writeEstimate(options, base.with(changes()), inputs, Object.values(GROUP_FILES)),
    set: { demographic_parameters: options.out },
    summary: parts.flatMap(({ summary }) => summary),
    warnings: [...notesOf(inputs), ...parts.flatMap(({ warnings }) => warnings)],
  };
}

function refuseIdle(flags: Readonly<Record<string, unknown>>, needed: string): void {
  const idle = Object.keys(flags).find((name) => flags[name] !== undefined);
  if (idle) throw new InputError(`--${idle} has no effect without ${needed}. Add that, or leave it out.`);
}

function estimateEmigration(origin: Origin, table: Table, { meanYears, ownGroup2 = false }: MigrationOptions): Part {
  const fitted = fitEmigration(table, wholeOption("--mean-years", meanYears ?? USUAL_MEAN_YEARS, 1, 100), ownGroup2);
  return {
    change: emigrationChange(origin, fitted),
    summary: [`Emigration probabilities of ${fitted.bands.length} groups, from ${describeSpan(fitted.years)}`],
    warnings: fitted.warnings,
  };
}
