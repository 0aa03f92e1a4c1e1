/**
 * A checkpoint's bytes: a line with the format and its version, values and raw blocks in the order written, and a
 * SHA-256 of all that. Both ends go through one buffer, since a full-size store is several gigabytes.
 */

import { createHash } from "node:crypto";
import { fstatSync, readSync, writeFileSync } from "node:fs";
import { endianness } from "node:os";
import { deserialize, serialize } from "node:v8";
import { bytesOf } from "../store/bytes.js";

const CHECKPOINT_VERSION = 1;

const FORMAT = `mosart-ts checkpoint ${endianness()} `;
const FIRST_LINE = Buffer.from(`${FORMAT}${CHECKPOINT_VERSION}\n`);
const CHECKSUM_BYTES = 32;
const LENGTH_BYTES = 6;
const BUFFER_BYTES = 1 << 22;

/** A file that cannot be used as a checkpoint. The message completes a sentence about the file. */
export class CheckpointError extends Error {
  override name = "CheckpointError";
}

export class CheckpointWriter {
  readonly #descriptor: number;
  readonly #hash = createHash("sha256");
  readonly #buffer = Buffer.allocUnsafe(BUFFER_BYTES);
  #filled = 0;

  constructor(descriptor: number) {
    this.#descriptor = descriptor;
    this.block(FIRST_LINE);
  }

  /** Anything that can cross threads. */
  value(value: unknown): void {
    const bytes = serialize(value);
    const length = Buffer.alloc(LENGTH_BYTES);
    length.writeUIntLE(bytes.length, 0, LENGTH_BYTES);
    this.block(length);
    this.block(bytes);
  }

  block(view: ArrayBufferView): void {
    const bytes = bytesOf(view);
    for (let done = 0; done < bytes.length; ) {
      const part = bytes.subarray(done, done + BUFFER_BYTES - this.#filled);
      this.#buffer.set(part, this.#filled);
      this.#filled += part.length;
      done += part.length;
      if (this.#filled === BUFFER_BYTES) this.#flush();
    }
  }

  finish(): void {
    this.#flush();
    writeFileSync(this.#descriptor, this.#hash.digest());
  }

  #flush(): void {
    const bytes = this.#buffer.subarray(0, this.#filled);
    this.#hash.update(bytes);
    writeFileSync(this.#descriptor, bytes);
    this.#filled = 0;
  }
}

/** Reads what a writer wrote, in the same order. The file must have passed `verify`. */
export class CheckpointReader {
  readonly #descriptor: number;
  readonly #buffer = Buffer.allocUnsafe(BUFFER_BYTES);
  #unread: Uint8Array = new Uint8Array();
  #position = FIRST_LINE.length;

  constructor(descriptor: number) {
    this.#descriptor = descriptor;
  }

  value<Value>(): Value {
    const length = this.fill(Buffer.alloc(LENGTH_BYTES)).readUIntLE(0, LENGTH_BYTES);
    const bytes = this.fill(Buffer.alloc(length));
    try {
      return deserialize(bytes);
    } catch {
      throw new CheckpointError("was written with a newer Node than this one");
    }
  }

  fill<View extends ArrayBufferView>(view: View): View {
    const bytes = bytesOf(view);
    for (let done = 0; done < bytes.length; ) {
      if (this.#unread.length === 0) this.#readOn();
      const part = this.#unread.subarray(0, bytes.length - done);
      bytes.set(part, done);
      this.#unread = this.#unread.subarray(part.length);
      done += part.length;
    }
    return view;
  }

  #readOn(): void {
    const count = readSync(this.#descriptor, this.#buffer, 0, BUFFER_BYTES, this.#position);
    if (count === 0) throw new CheckpointError("was cut short while it was being read");
    this.#position += count;
    this.#unread = this.#buffer.subarray(0, count);
  }
}

/** Checks the format, the version and the checksum, and returns the last. */
export function verify(descriptor: number): string {
  const buffer = Buffer.allocUnsafe(BUFFER_BYTES);
  const read = (position: number, bytes: number): Buffer =>
    buffer.subarray(0, readSync(descriptor, buffer, 0, Math.min(bytes, BUFFER_BYTES), position));
  const version = new RegExp(`^${FORMAT}(\\d+)\n`).exec(read(0, FORMAT.length + 10).toString("latin1"))?.[1];
  if (version === undefined) throw new CheckpointError("is not a checkpoint, or its start is damaged");
  if (version !== String(CHECKPOINT_VERSION)) {
    throw new CheckpointError(`has format version ${version}, and this release reads version ${CHECKPOINT_VERSION}`);
  }
  const end = Math.max(0, fstatSync(descriptor).size - CHECKSUM_BYTES);
  const hash = createHash("sha256");
  for (let position = 0; position < end; position += BUFFER_BYTES) hash.update(read(position, end - position));
  const checksum = hash.digest();
  if (!checksum.equals(read(end, CHECKSUM_BYTES))) throw new CheckpointError("is damaged: its checksum is wrong");
  return checksum.toString("hex");
}
