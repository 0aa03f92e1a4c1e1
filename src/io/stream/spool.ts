import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const ARRAYS = { int16: Int16Array, int32: Int32Array, float64: Float64Array } as const;
export type SpoolType = keyof typeof ARRAYS;
type SpoolColumn = Int16Array | Int32Array | Float64Array;

const BLOCK_ROWS = 8192;

interface Block {
  readonly offset: number;
  readonly rows: number;
}

/** Rows of numbers in a temporary file, sorted into numbered shelves. It is plain data, and can go to threads. */
export interface Spool {
  readonly descriptor: number;
  readonly types: readonly SpoolType[];
  readonly shelves: readonly (readonly Block[])[];
}

/** Fills a spool from rows that come in any order, and holds only one block a shelf in memory. */
export class SpoolWriter {
  readonly spool: Spool;
  readonly #shelves: Block[][];
  readonly #open: { rows: number; readonly columns: SpoolColumn[] }[] = [];
  #bytes = 0;

  /** The file has no name once it is open, so nothing of it is left however the process ends. */
  constructor(types: readonly SpoolType[], shelves: number) {
    const folder = mkdtempSync(join(tmpdir(), "mosart-"));
    const descriptor = openSync(join(folder, "spool"), "w+", 0o600);
    rmSync(folder, { recursive: true });
    this.#shelves = Array.from({ length: shelves }, () => []);
    this.spool = { descriptor, types, shelves: this.#shelves };
  }

  add(shelf: number, values: Readonly<Float64Array>): void {
    this.#open[shelf] ??= { rows: 0, columns: this.spool.types.map((type) => new ARRAYS[type](BLOCK_ROWS)) };
    const block = this.#open[shelf];
    for (let column = 0; column < values.length; column++) block.columns[column][block.rows] = values[column];
    if (++block.rows === BLOCK_ROWS) this.#write(shelf);
  }

  /** Must come before the spool is read. */
  flush(): void {
    this.#open.forEach((_, shelf) => {
      this.#write(shelf);
    });
    this.#open.length = 0;
  }

  #write(shelf: number): void {
    const block = this.#open[shelf];
    this.#shelves[shelf].push({ offset: this.#bytes, rows: block.rows });
    for (const column of block.columns) {
      const bytes = new Uint8Array(column.buffer, 0, block.rows * column.BYTES_PER_ELEMENT);
      for (let done = 0; done < bytes.length; ) {
        done += writeSync(this.spool.descriptor, bytes, done, bytes.length - done, this.#bytes + done);
      }
      this.#bytes += bytes.length;
    }
    block.rows = 0;
  }
}

/** The wanted columns of each block of a shelf, in the order written. They hold only until the next block is taken. */
export function* readShelf(spool: Spool, shelf: number, wanted: readonly number[]): Generator<SpoolColumn[]> {
  const { descriptor, types } = spool;
  const arrays = wanted.map((column) => new ARRAYS[types[column]](BLOCK_ROWS));
  const bytesBefore = wanted.map((column) =>
    types.slice(0, column).reduce((sum, type) => sum + ARRAYS[type].BYTES_PER_ELEMENT, 0),
  );
  for (const { offset, rows } of spool.shelves[shelf]) {
    yield arrays.map((array, index) => {
      const values = array.subarray(0, rows);
      const read = readSync(descriptor, values, 0, values.byteLength, offset + rows * bytesBefore[index]);
      if (read !== values.byteLength) throw new Error("The temporary file ends before its last row.");
      return values;
    });
  }
}

export function closeSpool({ descriptor }: Spool): void {
  closeSync(descriptor);
}
