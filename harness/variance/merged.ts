import { join } from "node:path";
import { type ParameterChanges, type ResultTable, repeatJob } from "../../src/index.js";

export type Row = Readonly<Record<string, string | number>>;

export interface Workplace {
  readonly folder: string;
  readonly parallel?: number;
}

/** Repeats the reference scenario in a folder of that name, and gives the rows of its merged tables. */
export async function mergedRows(
  { folder, parallel }: Workplace,
  name: string,
  replicates: number,
  set: ParameterChanges,
): Promise<(table: string) => Row[]> {
  const onProgress = (message: string): void => console.error(`${name}: ${message}`);
  const { merged, failed } = await repeatJob({ out: join(folder, name), replicates, parallel, set, onProgress });
  if (!merged) throw new Error(`Replicate ${failed[0].replicate} of ${name} failed: ${failed[0].message}`);
  return (table) => rowsOf(merged.tables[table]);
}

const rowsOf = ({ columns, rows }: ResultTable): Row[] =>
  rows.map((row) => Object.fromEntries(columns.map((column, at) => [column, row[at]])));

export const meanOf = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

/** The variance of one replicate's figure, averaged over the rows. */
export const varianceIn = (rows: readonly Row[], column: string): number =>
  meanOf(rows.map((row) => Number(row[`${column}_se`]) ** 2 * Number(row[`${column}_n`])));

export const shown = (value: number, digits = 3): number => Number(value.toPrecision(digits));
