import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ModelFiles } from "../../../estimate/behaviour/model-files.js";
import { InputError } from "../../../io/input-error.js";
import type { BehaviourTables } from "../../../model/coefficients/parameter-files.js";
import { columnNameOf, type Layout, layoutOf, UNION_ATTRIBUTES } from "../../../model/register/layout.js";
import { withFileErrors } from "../../file-errors.js";
import type { Job } from "../../load-job.js";
import { inputsWithNobody } from "../../model-inputs.js";
import { openTableFile, type RegisterTable } from "../../register/table.js";
import type { Data } from "../data.js";
import { convert } from "./convert.js";

const OF_PERSONS = ["mother", "father", "background", "first_immigration_year"];

const WHOLE = "A model population to estimate from needs all persons and years, and the lines abroad 1 and dead 1.";

/** The themes of which the file has every column. */
function layoutIn(
  job: Job,
  tables: BehaviourTables,
  { source: { columns, file } }: RegisterTable,
  warnings: string[],
): Layout {
  const trial = {
    ...job,
    parameters: { ...job.parameters, sim_end: job.parameters.base_year, population_counts: undefined },
  };
  const layout = layoutOf(new ModelFiles(inputsWithNobody(trial, tables)).themes);
  const lacking = (names: readonly string[]): string => names.filter((name) => !columns.includes(name)).join(", ");
  if (lacking(OF_PERSONS)) warnings.push(`${file} lacks ${lacking(OF_PERSONS)}, so nobody is taken to have any.`);
  const themes = layout.themes.filter(({ name, yearly, hasUnions }) => {
    const missing = lacking([...yearly, ...(hasUnions ? UNION_ATTRIBUTES : [])].map(columnNameOf));
    if (missing) warnings.push(`${file} gives no data on ${name}, since it lacks ${missing}.`);
    return !missing;
  });
  return { ...layout, themes };
}

/** A model population, rewritten as a register in a temporary folder. */
export async function asRegister(job: Job, tables: BehaviourTables, file: string, warnings: string[]): Promise<Data> {
  const table = await openTableFile(file);
  table.required("reg_status", " If this is a table of a register, give the register's folder.");
  const layout = layoutIn(job, tables, table, warnings);
  const inTemporary = <Result>(action: () => Result): Result =>
    withFileErrors(`write a temporary register in ${tmpdir()}`, "Set TMPDIR to a folder with room for it.", action);
  const folder = inTemporary(() => mkdtempSync(join(tmpdir(), "mosart-")));
  const close = (): void => rmSync(folder, { recursive: true, force: true });
  await convert(table, layout, job.parameters.sample_size, folder).catch((error) => {
    close();
    inTemporary(() => {
      throw error;
    });
  });
  const traced = (part: string): string =>
    part.replace(/^(?:[/\\](\w+)\.\w+(?::(\d+))?)?/, (_, name, line) =>
      name === "histories" && line ? `:${line - 1}` : "",
    );
  return {
    folder,
    source: { name: "model population", file, sha256: table.source.sha256 },
    explain(error) {
      if (!(error instanceof InputError)) return error;
      const [before, ...after] = error.message.split(folder);
      const message = [before, ...after.map(traced)].join(file);
      return new InputError(/has no row for|no person has that id/.test(message) ? `${message}\n${WHOLE}` : message);
    },
    close,
  };
}
