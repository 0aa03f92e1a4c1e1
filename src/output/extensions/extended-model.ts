import { type Driver, InvariantError, type ModelSource, type Step } from "../../engine/index.js";
import { InputError } from "../../io/input-error.js";
import { didYouMean } from "../../io/suggest.js";
import type { Arrange } from "../../model/model.js";
import type { Theme } from "../../model/theme.js";
import { layoutsOf, type YearlyTable } from "../count-table.js";
import type { TableLayout } from "../result-table.js";
import { SIMULATED_TABLES } from "../table-steps.js";
import { buildModel as buildTabulated, type TabulatedInputs, type TabulatedModel } from "../tabulated-model.js";
import { apiFor } from "./api.js";
import { type Added, checkNames } from "./clashes.js";
import type { ExtensionSource } from "./extension.js";
import { loadExtension } from "./load.js";
import { explainingFaults } from "./step-faults.js";

export interface ExtendedInputs {
  readonly inputs: TabulatedInputs;
  readonly sources: readonly ExtensionSource[];
}

export interface ExtendedModel extends TabulatedModel {
  /** Of every table that a run can give. */
  readonly layouts: Readonly<Record<string, TableLayout>>;
}

/** The tabulated model with what the job's modules add. Every thread calls this. */
export async function buildModel(
  { inputs, sources }: ExtendedInputs,
  arrange: Arrange = (themes) => themes,
): Promise<ExtendedModel> {
  const modules: Awaited<ReturnType<typeof loadExtension>>[] = [];
  for (const source of sources) modules.push(await loadExtension(source));
  const added: Added[] = [];
  const tabulated = buildTabulated(inputs, (bundled) =>
    sources.reduce((themes, source, index) => {
      const attributes = themes.flatMap((theme) => theme.attributes);
      const extension = modules[index](apiFor(source, attributes, inputs));
      added.push({ source, extension: explainingFaults(extension, source) });
      return withLast(themes, added);
    }, arrange(bundled)),
  );
  const tables = added.flatMap(({ extension }) => extension.tables ?? []);
  const model = { ...tabulated, yearEnd: [...tabulated.yearEnd, ...tables.map(({ step }) => step)] };
  checkNames(model, [...Object.keys(SIMULATED_TABLES), ...tables.map(({ name }) => name)], added);
  const yearEnd = [...tabulated.yearEnd, ...tables.map(recordingOnlyItsOwn)];
  return { ...model, yearEnd, layouts: { ...SIMULATED_TABLES, ...layoutsOf(tables) } };
}

export function modelSource(input: ExtendedInputs): ModelSource {
  return { module: new URL("./extended-model.js", import.meta.url).href, input };
}

/** Places the last extension after its theme, and after the extensions that already follow that theme. */
function withLast(themes: readonly Theme[], added: readonly Added[]): Theme[] {
  const { source, extension } = added[added.length - 1];
  const { after, tables: _, attributes = [], ...steps } = extension;
  const names = themes.map(({ name }) => name);
  if (names.includes(source.name))
    throw new InputError(`the theme name "${source.name}" is taken. Rename the file.`, source);
  if (!names.includes(after)) {
    const remedy = didYouMean(after, names) || ` It has ${names.join(", ")}.`;
    throw new InputError(
      `the steps are to come after "${after}", but this job's model has no such theme.${remedy}`,
      source,
    );
  }
  let position = names.indexOf(after) + 1;
  while (added.some(({ source: { name } }) => name === names[position])) position++;
  return themes.toSpliced(position, 0, { ...steps, name: source.name, attributes });
}

/** A row for a table that nobody declared would be lost, and one of the wrong length would shift the columns. */
function recordingOnlyItsOwn({ name, columns, step }: YearlyTable): Step {
  return {
    ...step,
    run(driver) {
      const record: Driver["record"] = (table, row) => {
        if (table === name && row.length === columns.length) return driver.record(table, row);
        throw new InvariantError(
          `a row of ${row.length} cells was recorded in "${table}", but the step's table is "${name}", with ${columns.length} columns`,
        );
      };
      return step.run(Object.create(driver, { record: { value: record } }));
    },
  };
}
