/** What a run asks of the output that its job lays out. The code for each kind is loaded only if it is wanted. */

import { stepsOf } from "../../engine/model.js";
import type { Observer } from "../../engine/observer.js";
import type { Simulated } from "../../engine/simulate.js";
import { describePlace, InputError } from "../../io/input-error.js";
import { didYouMean } from "../../io/suggest.js";
import { type ResultTable, type TableLayout, tablesFrom } from "../../output/result-table.js";
import { extractOf } from "../../output/tables/extract.js";
import type { TabulatedModel } from "../../output/tabulated-model.js";
import { range } from "../../rules/range.js";
import type { Job } from "../load-job.js";
import { itemsOf } from "../parameters/kinds.js";
import type { Ids } from "../register/ids.js";
import type { ResultsFolder } from "../results/folder.js";
import { WORKBOOK } from "../results/names.js";

/** Refuses what can be known to be wrong before the run, and gives the warnings. */
export function checkOutput({ output, parameters }: Job, model: TabulatedModel): string[] {
  const steps = stepsOf(model).map(({ name }) => name.toLowerCase());
  const years = range(parameters.base_year, parameters.sim_end);
  const unreached = model.output.populations.flatMap(({ spec }) => {
    const { name, place } = spec.afterStep ?? {};
    if (name !== undefined && !steps.includes(name))
      throw new InputError(
        `no step is named "${name}".${didYouMean(name, steps) || " sim.control lists them."}`,
        place,
      );
    const isReached = years.some((year) => spec.years?.includes(year) ?? true);
    return isReached
      ? []
      : [`${describePlace(spec.place)}: the model population is empty, since the run has none of its years.`];
  });
  return [...output.warnings, ...model.output.warnings, ...unreached];
}

interface OutputWatch {
  readonly observers: readonly Observer[];
  /** Writes the model populations and the workbook, and gives every table of a run that ended in `lastYear`. */
  finish(recorded: Simulated["tables"], lastYear: number): Promise<Record<string, ResultTable>>;
  /** For a run that is recorded as complete, and keeps no checkpoint. */
  tidy(): void;
}

export async function watchOutput(
  { parameters }: Job,
  { model, layouts }: { readonly model: TabulatedModel; readonly layouts: Readonly<Record<string, TableLayout>> },
  results: ResultsFolder,
  ids: Ids | undefined,
): Promise<OutputWatch> {
  const { populations } = model.output;
  const writer =
    populations.length > 0
      ? (await import("./population-writer.js")).populationWriter(populations, results, parameters.sample_size, ids)
      : undefined;
  return {
    observers: writer ? [writer] : [],
    async finish(recorded, lastYear) {
      await writer?.finish();
      const tables = { ...tablesFrom(layouts, recorded), ...model.output.tablesFrom(recorded, lastYear) };
      if (parameters.output_tables && parameters.report_extract) {
        const { base_year, report_extract_years: listed, life_courses, no_of_pension_systems } = parameters;
        const isWanted = (year: number): boolean =>
          listed === "auto" ? year % 10 === 0 || year === lastYear : itemsOf(listed).includes(String(year));
        tables.extract = extractOf(
          tables,
          range(base_year, lastYear).filter(isWanted),
          life_courses && no_of_pension_systems,
        );
      }
      // A resumed run may have been stopped with these two on, and what it wrote of them ends too soon.
      if (!tables.extract) for (const ending of ["csv", "prn"]) results.remove(`tables/extract.${ending}`);
      if (!parameters.excel_workbook) results.remove(WORKBOOK);
      else results.write(WORKBOOK, await (await import("../../output/tables/workbook.js")).workbookOf(tables));
      return tables;
    },
    tidy: () => writer?.tidy(),
  };
}
