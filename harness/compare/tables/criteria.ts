import { didYouMean, InputError } from "../../../src/index.js";
import type { Results } from "../sides/results.js";
import { keyColumns } from "./keys.js";
import { type CellValue, parseTable, type Row, type Table } from "./parse.js";

/** Which cells count, and how much they must differ. With nothing set, every byte counts. */
export interface Criteria {
  readonly table?: string;
  readonly column?: string;
  /** Only the rows that have these cells, by column. */
  readonly where?: Readonly<Record<string, string>>;
  readonly absolute?: number;
  /** A fraction of the value in A. */
  readonly relative?: number;
}

/** Whether any difference at all counts, even one in persons that reaches no table. */
export const isExact = (criteria: Criteria): boolean => Object.values(criteria).every((value) => value === undefined);

/** Text, NaN and empty cells are within no tolerance of anything but themselves. */
export function isTolerated(a: CellValue, b: CellValue, { absolute = 0, relative = 0 }: Criteria): boolean {
  if (typeof a === "string" || typeof b === "string") return a === b;
  return Math.abs(b - a) <= Math.max(absolute, relative * Math.abs(a));
}

/** The rows that count. A table that lacks a column which the criteria name has none. */
export function selectRows({ columns, rows }: Table, { column, where = {} }: Criteria): readonly Row[] {
  if (column !== undefined && !columns.includes(column)) return [];
  const conditions = Object.entries(where).map(([name, cell]) => ({ place: columns.indexOf(name), cell }));
  return rows.filter((row) => conditions.every(({ place, cell }) => row[place] === cell));
}

/** Refuses criteria that select nothing on either side, since no difference could then be found. */
export function checkCriteria(criteria: Criteria, sides: readonly Results[]): void {
  const { table, column, where } = criteria;
  const refuse = (option: string, given: string, known: readonly string[]): never => {
    const names = [...new Set(known)];
    const hint = didYouMean(given, names) || ` Choose from ${names.join(", ")}.`;
    throw new InputError(`neither side has "${given}".${hint}`, { file: option });
  };
  const all = sides.flatMap(({ tables }) => Object.entries(tables));
  const names = all.map(([name]) => name);
  if (table !== undefined && !names.includes(table)) refuse("--table", table, names);
  if (column === undefined && where === undefined) return;

  const tables = all
    .filter(([name]) => (table ?? name) === name)
    .map(([name, text]) => parseTable(text, `${name}.csv`));
  const columns = tables.flatMap(({ columns }) => columns);
  if (column !== undefined && !columns.includes(column)) refuse("--column", column, columns);
  const isValue = (one: Table, name: string): boolean => one.columns.includes(name) && !keyColumns(one).includes(name);
  if (column !== undefined && !tables.some((one) => isValue(one, column))) {
    throw new InputError(`"${column}" says which row it is. Select rows with --where ${column}=VALUE.`, {
      file: "--column",
    });
  }
  for (const name of Object.keys(where ?? {})) if (!columns.includes(name)) refuse("--where", name, columns);
  if (tables.some((candidate) => selectRows(candidate, criteria).length > 0)) return;
  const wanted = Object.entries(where ?? {}).map(([name, cell]) => `${name}=${cell}`);
  if (column !== undefined) wanted.push(`a column ${column}`);
  throw new InputError(`no row on either side has ${wanted.join(" and ")}.`, { file: where ? "--where" : "--column" });
}
