import { existsSync } from "node:fs";
import { join } from "node:path";
import { formatCsv } from "../io/csv.js";
import { InputError } from "../io/input-error.js";
import { readTable } from "../io/table.js";
import { readText } from "../io/text.js";
import type { Columns } from "../projection/defaults/cells.js";
import { GIVEN_FILES, MODEL_FILE, ORIGIN_FILE } from "../projection/defaults/files.js";
import { type Defaults, loadDefaults, type Provenance } from "../projection/defaults/index.js";
import { HISTORY, readSeries } from "../projection/defaults/series.js";
import { valuesAt } from "../projection/defaults/spline.js";
import { range } from "../rules/range.js";
import { significant } from "./numbers.js";
import type { Origin, Rows } from "./origin.js";

/** What an estimate changes in a folder of `demographic_parameters`. */
export interface FolderChange {
  readonly files: Readonly<Record<string, string>>;
  readonly provenance: readonly Provenance[];
  /** The names of the rows of provenance.csv that no longer hold. */
  readonly supersedes: RegExp;
}

/** The folder of `demographic_parameters` that an estimate starts from. */
export class ParameterFolder {
  readonly #folder: string;
  readonly #defaults: Defaults;

  constructor(folder: string) {
    this.#folder = folder;
    this.#defaults = loadDefaults(folder);
  }

  /** The hashes of the files with these names, or of all. */
  inputs(...names: string[]): Origin["inputs"] {
    return this.#defaults.inputs.filter(({ name }) => names.length === 0 || names.includes(name));
  }

  /** A series' medium figures through the last year of the user's `file`, as rows of history. */
  historyOf(name: string, columns: Columns, lastYear: number, file: string): Rows {
    const { firstYear } = this.#defaults;
    if (lastYear <= firstYear) {
      const message = `the table ends in ${lastYear}, but ${this.#folder} starts in ${firstYear + 1}. Add later years.`;
      throw new InputError(message, { file });
    }
    const { M } = readSeries(readTable(join(this.#folder, name)), columns);
    return range(firstYear + 1, lastYear).map((year) => [
      HISTORY,
      year,
      ...valuesAt(M, year).map((value) => significant(value, 10)),
    ]);
  }

  /** The text of every file of the changed folder, by its name. */
  with(changes: readonly FolderChange[]): Record<string, string> {
    const records = [ORIGIN_FILE, MODEL_FILE].filter((name) => existsSync(join(this.#folder, name)));
    const names = [...this.#defaults.inputs.map(({ name }) => name), ...records];
    const provenance = [
      ...this.#defaults.provenance.filter(({ name }) => !changes.some(({ supersedes }) => supersedes.test(name))),
      ...changes.flatMap((change) => change.provenance),
    ];
    return Object.fromEntries([
      ...names.map((name) => [name, readText(join(this.#folder, name)).text]),
      ...changes.flatMap(({ files }) => Object.entries(files)),
      [
        GIVEN_FILES.provenance,
        formatCsv(
          ["name", "basis", "source"],
          provenance.map(({ name, basis, source }) => [name, basis, source]),
        ),
      ],
    ]);
  }
}
