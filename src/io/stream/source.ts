/** Some adjacent rows of a table that is too large to hold whole. Rows and columns are counted from 0. */
export interface Batch {
  readonly size: number;
  /** The line of a text file, or the row of a Parquet file, counted from 1. */
  lineOf(row: number): number;
  /** The empty text for an empty cell. */
  cell(row: number, column: number): string | number;
  /** Undefined for a missing figure. Throws an InputError for anything else that is not a number. */
  number(row: number, column: number): number | undefined;
}

/** A table that is read a batch at a time, as often as needed. */
export interface Source {
  readonly file: string;
  readonly sha256: string;
  /** In lower case, with underscores for blanks. */
  readonly columns: readonly string[];
  /** Only the `wanted` columns need be there to read. */
  batches(wanted: readonly number[]): Iterable<Batch> | AsyncIterable<Batch>;
}
