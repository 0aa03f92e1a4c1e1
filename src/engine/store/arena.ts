import { InvariantError } from "../invariant-error.js";

/** A stretch of the arena, as it is passed between threads. */
export interface Lot {
  readonly byteOffset: number;
  readonly length: number;
}

/** Lots start on a cache line of their own, so that two threads do not write to the same one. */
const LINE_BYTES = 64;
const GROWTH_BYTES = 1 << 22;

/** Shared scratch memory for what one pass of a step leaves to the next. Any thread can take from it. */
export class Arena {
  readonly #buffer: SharedArrayBuffer;
  readonly #linesTaken: Int32Array;

  constructor(buffer: SharedArrayBuffer, cursor: SharedArrayBuffer) {
    this.#buffer = buffer;
    this.#linesTaken = new Int32Array(cursor);
  }

  /** Room for `length` values, with whatever an earlier step left in it. */
  take(length: number, bytesEach: 4 | 8): Lot {
    const lines = Math.ceil((length * bytesEach) / LINE_BYTES);
    const byteOffset = Atomics.add(this.#linesTaken, 0, lines) * LINE_BYTES;
    this.#growTo(byteOffset + lines * LINE_BYTES);
    return { byteOffset, length };
  }

  keep(values: ArrayLike<number>): Lot {
    const lot = this.take(values.length, 4);
    this.integers(lot).set(values);
    return lot;
  }

  integers({ byteOffset, length }: Lot): Int32Array {
    return new Int32Array(this.#buffer, byteOffset, length);
  }

  floats({ byteOffset, length }: Lot): Float64Array {
    return new Float64Array(this.#buffer, byteOffset, length);
  }

  clear(): void {
    Atomics.store(this.#linesTaken, 0, 0);
  }

  #growTo(bytes: number): void {
    const buffer = this.#buffer;
    if (bytes <= buffer.byteLength) return;
    if (bytes > buffer.maxByteLength) {
      throw new InvariantError(`the step needs more than the ${buffer.maxByteLength} bytes of scratch memory reserved`);
    }
    try {
      buffer.grow(Math.min(buffer.maxByteLength, bytes + GROWTH_BYTES));
    } catch (error) {
      // Another thread may have grown it further in the meantime, and a buffer refuses to shrink.
      if (buffer.byteLength < bytes) throw error;
    }
  }
}
