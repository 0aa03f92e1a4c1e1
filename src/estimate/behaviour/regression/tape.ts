import { closeSpool, readShelf, SpoolWriter } from "../../../io/stream/spool.js";

/** Reads the numbers of a tape in the order in which they were written. */
class TapeReader {
  readonly #blocks: Iterator<ArrayLike<number>[]>;
  #block: ArrayLike<number> = [];
  #position = 0;

  constructor(blocks: Iterator<ArrayLike<number>[]>) {
    this.#blocks = blocks;
  }

  next(): number {
    while (this.#position === this.#block.length) {
      [this.#block] = this.#blocks.next().value;
      this.#position = 0;
    }
    return this.#block[this.#position++];
  }

  list(): number[] {
    const values: number[] = [];
    for (let left = this.next(); left > 0; left--) values.push(this.next());
    return values;
  }
}

/** Records in a temporary file. A regression goes through its data many times, and holds one record at a time. */
export class Tape<Item> implements Iterable<Item> {
  readonly #writer = new SpoolWriter(["float64"], 1);
  readonly #value = new Float64Array(1);
  readonly #encode: (item: Item) => (number | readonly number[])[];
  readonly #decode: (reader: TapeReader) => Item;
  #items = 0;

  constructor(encode: (item: Item) => (number | readonly number[])[], decode: (reader: TapeReader) => Item) {
    this.#encode = encode;
    this.#decode = decode;
  }

  add(item: Item): void {
    for (const part of this.#encode(item)) {
      if (typeof part === "number") this.#write(part);
      else {
        this.#write(part.length);
        for (const value of part) this.#write(value);
      }
    }
    this.#items++;
  }

  *[Symbol.iterator](): Iterator<Item> {
    this.#writer.flush();
    const reader = new TapeReader(readShelf(this.#writer.spool, 0, [0]));
    for (let item = 0; item < this.#items; item++) yield this.#decode(reader);
  }

  close(): void {
    closeSpool(this.#writer.spool);
  }

  #write(value: number): void {
    this.#value[0] = value;
    this.#writer.add(0, this.#value);
  }
}
