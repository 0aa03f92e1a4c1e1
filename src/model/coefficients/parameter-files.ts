import { InputError } from "../../io/input-error.js";
import { columnIndex, numberAt, type Table } from "../../io/table.js";
import { type Covariates, LinearModel, LogitModel } from "./predictor.js";
import { readTerms } from "./terms.js";

/** The files of `behaviour_parameters` as they were read, by path within that folder, such as `couples/wedding.csv`. */
export type BehaviourTables = Readonly<Record<string, Table>>;

/** Turns parameter files into models. It is called while a model is built, so a bad file stops a run before it starts. */
export class ParameterFiles {
  readonly #tables: BehaviourTables;
  readonly #folder: string;

  constructor(tables: BehaviourTables, folder = "the folder of behaviour_parameters") {
    this.#folder = folder;
    this.#tables = tables;
  }

  table(path: string): Table {
    if (Object.hasOwn(this.#tables, path)) return this.#tables[path];
    throw new InputError(`the parameter file ${path} is missing. Put it in ${this.#folder}.`);
  }

  logit<const List extends Covariates>(path: string, covariates: List): LogitModel<List> {
    return new LogitModel(readTerms(this.table(path), covariates), covariates, 1);
  }

  multinomial<const List extends Covariates>(
    path: string,
    outcomes: readonly string[],
    covariates: List,
  ): LogitModel<List> {
    return new LogitModel(readTerms(this.table(path), covariates, outcomes), covariates, outcomes.length);
  }

  linear<const List extends Covariates>(path: string, covariates: List): LinearModel<List> {
    const table = this.table(path);
    for (const row of table.rows) numberAt(table, row, "coefficient");
    return new LinearModel(readTerms(table, covariates), covariates);
  }

  /** Single figures from a file with the columns `name` and `value`. Each has a least and a greatest value. */
  figures<const Name extends string>(
    path: string,
    ranges: Readonly<Record<Name, readonly [number, number]>>,
  ): Record<Name, number> {
    const table = this.table(path);
    const figures = new Map<string, number>();
    for (const row of table.rows) {
      const place = { file: table.file, line: row.line };
      const name = row.cells[columnIndex(table, "name")].toLowerCase();
      if (!Object.hasOwn(ranges, name))
        throw new InputError(`unknown name "${name}". The names are ${Object.keys(ranges).join(", ")}.`, place);
      if (figures.has(name)) throw new InputError(`${name} is given twice. Remove one of the two.`, place);
      const [least, greatest] = ranges[name as Name];
      const value = numberAt(table, row, "value");
      if (value < least || value > greatest)
        throw new InputError(`${name} must be from ${least} to ${greatest}, not ${value}.`, place);
      figures.set(name, value);
    }
    const missing = Object.keys(ranges).find((name) => !figures.has(name));
    if (missing) throw new InputError(`there is no row for ${missing}. Add one.`, { file: table.file });
    return Object.fromEntries(figures) as Record<Name, number>;
  }
}
