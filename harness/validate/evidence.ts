import { existsSync } from "node:fs";
import { join } from "node:path";
import { columnIndex, numberAt, readTable } from "../../src/index.js";
import type { Figure } from "./figure.js";

/** A row of a table. A cell that is missing or is no number is refused with its file and line. */
export interface Entry {
  text(column: string): string;
  number(column: string): number;
}

/** What figures are computed from. */
export interface Evidence {
  /** The rows of one of the run's tables, such as `population`. */
  result(name: string): readonly Entry[];
  /** The rows of a file in the data folder, such as `hmd_population.csv`. */
  published(file: string): readonly Entry[];
  /** The path of such a file. */
  publishedFile(file: string): string;
}

/** The figures of one topic. They are listed in topics.ts. */
export type Topic = (evidence: Evidence) => Figure[];

/** The run did not write a table that a topic needs. The other topics go on. */
export class MissingTable extends Error {
  constructor(readonly table: string) {
    super(`the run has no table ${table}`);
  }
}

export function evidenceIn(resultsFolder: string, dataFolder: string): Evidence {
  const known = new Map<string, Entry[]>();
  const entries = (file: string): Entry[] => {
    const found = known.get(file) ?? readEntries(file);
    known.set(file, found);
    return found;
  };
  return {
    result(name) {
      const file = join(resultsFolder, "tables", `${name}.csv`);
      if (!existsSync(file)) throw new MissingTable(name);
      return entries(file);
    },
    published: (file) => entries(join(dataFolder, file)),
    publishedFile: (file) => join(dataFolder, file),
  };
}

function readEntries(file: string): Entry[] {
  const table = readTable(file);
  return table.rows.map((row) => ({
    text: (column) => row.cells[columnIndex(table, column)],
    number: (column) => numberAt(table, row, column),
  }));
}

/** By column: the text or number that a cell must hold, or the least and greatest number. */
export type Conditions = Readonly<Record<string, string | number | readonly [number, number]>>;

export function where(entries: readonly Entry[], conditions: Conditions): Entry[] {
  const tests = Object.entries(conditions);
  return entries.filter((entry) =>
    tests.every(([column, wanted]) => {
      if (typeof wanted === "string") return entry.text(column) === wanted;
      const value = entry.number(column);
      return typeof wanted === "number" ? value === wanted : value >= wanted[0] && value <= wanted[1];
    }),
  );
}

/** The sum of a column over the rows that meet the conditions. */
export function sum(entries: readonly Entry[], column: string, conditions: Conditions = {}): number {
  return where(entries, conditions).reduce((total, entry) => total + entry.number(column), 0);
}
