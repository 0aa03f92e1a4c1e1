import { asyncBufferFromFile, parquetScan, parquetSchema } from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { InputError } from "../input-error.js";
import { isMissing, parseWithMark } from "../numbers.js";
import { columnNames } from "../table.js";
import { hashOf } from "./pieces.js";
import type { Batch, Source } from "./source.js";

/** A Parquet file, which is read a row group at a time. */
export async function parquetSource(file: string): Promise<Source> {
  const sha256 = hashOf(file);
  const scan = await reading(file, async () => parquetScan({ file: await asyncBufferFromFile(file), compressors }));
  const names = parquetSchema(scan.metadata).children.map(({ element }) => element.name);
  const columns = columnNames({ line: 1, cells: names }, file);

  async function* batches(wanted: readonly number[]): AsyncGenerator<Batch> {
    for (const range of scan.ranges) {
      const values: ArrayLike<unknown>[] = [];
      for (const column of wanted) {
        values[column] = await reading(file, () => scan.readColumn({ ...range, column: names[column] }));
      }
      const lineOf = (row: number): number => range.rowStart + row + 1;
      yield {
        size: range.rowEnd - range.rowStart,
        lineOf,
        cell: (row, column) => plain(values[column][row]),
        number(row, column) {
          const cell = plain(values[column][row]);
          if (typeof cell === "number") return cell;
          const number = cell === "" ? undefined : parseWithMark(cell, ".");
          if (number !== undefined || isMissing(cell)) return number;
          const place = { file, line: lineOf(row) };
          throw new InputError(`${columns[column]} is ${JSON.stringify(cell)}, which is not a number.`, place);
        },
      };
    }
  }
  return { file, sha256, columns, batches };
}

async function reading<Result>(file: string, read: () => Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new InputError(`this cannot be read as Parquet (${cause}). Write it again, or give it as CSV.`, { file });
  }
}

function plain(value: unknown): string | number {
  if (typeof value === "number") return Number.isNaN(value) ? "" : value;
  if (typeof value === "string") return value.trim().normalize("NFC");
  if (typeof value === "boolean") return Number(value);
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (value instanceof Date) return value.toISOString();
  return value === null || value === undefined ? "" : String(value);
}
