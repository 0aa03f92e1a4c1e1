import { readFertilityHistory } from "../../estimate/fertility/all-women.js";
import { yearlyFactors } from "../../estimate/fertility/factors.js";
import { groupFertilityChange } from "../../estimate/fertility/group-files.js";
import { fitGroupFertility } from "../../estimate/fertility/groups.js";
import type { Schedule } from "../../estimate/fertility/hadwiger.js";
import { fertilityTable, startingLevel } from "../../estimate/fertility/rate-table.js";
import type { Origin } from "../../estimate/origin.js";
import { ParameterFolder } from "../../estimate/parameter-folder.js";
import { InputError } from "../../io/input-error.js";
import { readTable } from "../../io/table.js";
import { FITTED_FILES, GROUP_FILES } from "../../projection/defaults/files.js";
import { asInput } from "../../projection/tables/as-input.js";
import { findColumn } from "../../projection/tables/columns.js";
import { describeSpan } from "../../projection/tables/span.js";
import { packageVersion } from "../bundled.js";
import { loadJob } from "../load-job.js";
import { type Destination, type Estimate, writeEstimate } from "./destination.js";
import { notesOf } from "./notes.js";
import { type BaseJob, commandOf, USUAL_MEAN_YEARS, wholeOption } from "./options.js";

export interface FertilityOptions extends Destination, BaseJob {
  /** Births and women by group, or any table that `fertility_rates` takes. */
  readonly table: string;
  /** A table of the yearly factor, or of the total fertility rate that it is to give. */
  readonly future?: string;
  /** The years in the weighted mean. By default ten for immigrant women, and one for all women together. */
  readonly meanYears?: number | string;
}

/** As `mosart estimate fertility`. Groups give a folder of `demographic_parameters`, and all women a table. */
export function estimateFertility(options: FertilityOptions): Estimate {
  const table = readTable(options.table);
  const future = options.future === undefined ? undefined : readTable(options.future);
  const hasGroups =
    findColumn(table, "background") !== undefined || ["births", "women"].every((name) => table.columns.includes(name));
  const meanYears = wholeOption("--mean-years", options.meanYears ?? (hasGroups ? USUAL_MEAN_YEARS : 1), 1, 100);
  const inputs = future ? [table, future] : [table];
  const origin: Origin = {
    command: commandOf(["fertility", options.table], { future: options.future, "mean-years": meanYears }, options),
    inputs,
    version: packageVersion(),
  };
  if (hasGroups) {
    const groups = fitGroupFertility(table, meanYears);
    const factors = yearlyFactors(future, groups.years.last, groups.others.children);
    const base = new ParameterFolder(loadJob(options.job, options.set).parameters.demographic_parameters);
    const recorded = { ...origin, inputs: [...inputs, ...base.inputs(FITTED_FILES.fertility)] };
    const texts = base.with([groupFertilityChange(recorded, base, groups, factors)]);
    return {
      files: writeEstimate(options, texts, inputs, Object.values(GROUP_FILES)),
      set: { demographic_parameters: options.out },
      summary: [
        line(`Women who are not immigrants, ${groups.years.last}`, groups.others),
        ...groups.immigrants.map((band) => line(`${band.name}, ${describeSpan(groups.years)}`, band)),
      ],
      warnings: [...notesOf(inputs), ...groups.warnings, ...factors.warnings],
    };
  }
  if (options.job !== undefined || Object.keys(options.set ?? {}).length > 0) {
    const message =
      'there is no column "background", so the result is a table that rests on no job. Leave out --job and --set.';
    throw new InputError(message, { file: table.file });
  }
  const rates = asInput(table, "fertility_rates");
  const history = readFertilityHistory(rates);
  const start = startingLevel(history, meanYears);
  const factors = yearlyFactors(future, history.years.last, start.children);
  const files = writeEstimate(
    options,
    { "fertility-rates.csv": fertilityTable(origin, history, start, factors) },
    inputs,
  );
  return {
    files,
    set: { fertility_rates: files[0], base_year: history.years.last },
    summary: [line(`All women, ${describeSpan(start.years)}`, start)],
    warnings: [...notesOf(inputs.with(0, rates)), ...factors.warnings],
  };
}

function line(whose: string, { children, shape: [mean] }: Schedule): string {
  return `${whose}: ${children.toFixed(3)} children, at a mean age of ${mean.toFixed(1)}`;
}
