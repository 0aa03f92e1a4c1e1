import { readdirSync } from "node:fs";
import { join } from "node:path";
import { NOBODY } from "../../engine/index.js";
import { InputError, type Place } from "../../io/input-error.js";
import { isMissing } from "../../io/numbers.js";
import { csvSource } from "../../io/stream/csv-source.js";
import type { Batch, Source } from "../../io/stream/source.js";
import { didYouMean } from "../../io/suggest.js";
import { entryAt, withFileErrors } from "../file-errors.js";
import { type Ids, idText } from "./ids.js";
import type { Problems } from "./problems.js";

/** The index of a column that the table does not have. Its cells read as empty. */
export const ABSENT = -1;

const reading = <Result>(path: string, action: () => Result): Result =>
  withFileErrors(`read ${path}`, "Check the path and its permissions.", action);

/** Finds NAME.csv or NAME.parquet in a register's folder. */
export async function openTable(folder: string, name: string): Promise<RegisterTable> {
  const pattern = new RegExp(`^${name}\\.(csv|tsv|txt|parquet)$`, "i");
  const found = reading(folder, () => readdirSync(folder).filter((entry) => pattern.test(entry)));
  if (found.length !== 1) {
    const fault =
      found.length > 1 ? `has both ${found.join(" and ")}. Remove one` : `needs ${name}.csv or ${name}.parquet`;
    throw new InputError(`the register ${fault}.`, { file: folder });
  }
  return openTableFile(join(folder, found[0]));
}

export async function openTableFile(file: string): Promise<RegisterTable> {
  if (!entryAt(file)?.isFile()) throw new InputError("this must be a plain file, since it is read twice.", { file });
  const open = /\.parquet$/i.test(file) ? (await import("../../io/stream/parquet-source.js")).parquetSource : csvSource;
  return new RegisterTable(await reading(file, () => open(file)));
}

/** One of a register's tables, with a cursor on a row. What reads a cell throws an InputError that names the row. */
export class RegisterTable {
  readonly source: Source;
  readonly #wanted = new Set<number>();
  #batch!: Batch;
  #row = 0;

  constructor(source: Source) {
    this.source = source;
  }

  /** The index of a column that may be left out. Only the columns that are asked for are read. */
  optional(name: string): number {
    const index = this.source.columns.indexOf(name);
    if (index !== ABSENT) this.#wanted.add(index);
    return index;
  }

  required(name: string, remedy = ""): number {
    const { columns, file } = this.source;
    if (columns.includes(name)) return this.optional(name);
    const hint = didYouMean(name, columns).replace("Did you mean", "Is it");
    throw new InputError(`there is no column "${name}". The columns are ${columns.join(", ")}.${hint}${remedy}`, {
      file,
    });
  }

  /** A mistyped name of a column that may be left out would otherwise pass unseen. */
  warnOfOthers(known: readonly string[], warnings: string[]): void {
    for (const name of this.source.columns.filter((column) => !known.includes(column))) {
      warnings.push(`${this.source.file}: the column "${name}" is not read.${didYouMean(name, known)}`);
    }
  }

  /** Calls `read` on each row. A row that it refuses is one problem, and the next is read. */
  async eachRow(problems: Problems, read: () => void): Promise<void> {
    for await (const batch of this.source.batches([...this.#wanted])) {
      this.#batch = batch;
      for (this.#row = 0; this.#row < batch.size; this.#row++) {
        try {
          read();
        } catch (error) {
          problems.caught(error);
        }
      }
    }
  }

  get line(): number {
    return this.#batch.lineOf(this.#row);
  }

  placeOf(line: number): Place {
    return { file: this.source.file, line };
  }

  cell(column: number): string | number {
    return column === ABSENT ? "" : this.#batch.cell(this.#row, column);
  }

  /** Undefined for a missing figure. */
  number(column: number): number | undefined {
    return column === ABSENT ? undefined : this.#batch.number(this.#row, column);
  }

  /** 0 for none, which is an empty cell or 0 (Manual M). */
  year(column: number): number {
    const year = this.number(column) ?? 0;
    if (year === 0 || (Number.isInteger(year) && year >= 1000 && year <= 3000)) return year;
    throw this.fault(column, "which is not a year with four digits.");
  }

  requiredYear(column: number): number {
    const year = this.year(column);
    if (year === 0) throw this.fault(column, "but a year is needed.");
    return year;
  }

  person(column: number, ids: Ids): number {
    const id = this.link(column, ids);
    if (id === NOBODY) throw this.fault(column, "but a person's id is needed.");
    return id;
  }

  /** NOBODY for an empty cell, and for 0 or a mark such as NA unless a person has that id. */
  link(column: number, ids: Ids): number {
    const text = idText(this.cell(column));
    const id = text === "" ? NOBODY : ids.numberOf(text);
    if (id !== NOBODY || text === "0" || isMissing(text)) return id;
    throw this.fault(column, "but no person has that id. Add the person, or mend the id.");
  }

  /** An error such as `persons.csv:7: sex is "x", ` followed by the complaint. */
  fault(column: number, complaint: string): InputError {
    const text = String(this.cell(column));
    const shown = text === "" ? "empty" : JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
    return new InputError(`${this.source.columns[column]} is ${shown}, ${complaint}`, this.placeOf(this.line));
  }
}
