/** Compressed files. None is unpacked beyond a limit, whatever size it claims. */

import { createRequire } from "node:module";
import type AdmZip from "adm-zip";
import { InputError } from "../input-error.js";
import { LARGEST_FILE_BYTES, MEGABYTE } from "../text.js";

/** Loads a package when a file needs it. `readTable` is synchronous, so it cannot wait for an import. */
export const load = createRequire(import.meta.url);

export function isGzip(bytes: Buffer): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function isZip(bytes: Buffer): boolean {
  return /^504b0(?:304|506)$/.test(bytes.toString("hex", 0, 4));
}

export function gunzipped(bytes: Buffer, file: string): Buffer {
  const { gunzipSync }: typeof import("node:zlib") = load("node:zlib");
  try {
    return gunzipSync(bytes, { maxOutputLength: LARGEST_FILE_BYTES });
  } catch (error) {
    const isTooLarge = (error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE";
    throw isTooLarge ? tooLarge(LARGEST_FILE_BYTES, file) : damaged(error, file);
  }
}

export class Zip {
  readonly #entries: Map<string, AdmZip.IZipEntry>;
  readonly #file: string;
  #unpacked = 0;

  constructor(bytes: Buffer, file: string) {
    const Archive: typeof AdmZip = load("adm-zip");
    this.#file = file;
    try {
      const entries = new Archive(bytes, { noSort: true }).getEntries().filter((entry) => !entry.isDirectory);
      this.#entries = new Map(entries.map((entry) => [entry.entryName.replaceAll("\\", "/"), entry]));
    } catch (error) {
      throw damaged(error, file);
    }
  }

  get names(): string[] {
    return [...this.#entries.keys()];
  }

  /** `limit` is on all that is read from the archive, together. */
  read(name: string, limit: number): Buffer | undefined {
    const entry = this.#entries.get(name);
    if (!entry) return undefined;
    const { size, compressedSize } = entry.header;
    this.#unpacked += Math.max(size, compressedSize);
    if (this.#unpacked > limit) throw tooLarge(limit, this.#file);
    try {
      // The package stops at the size that an entry claims, unless that is zero.
      return size === 0 ? Buffer.alloc(0) : entry.getData();
    } catch (error) {
      throw damaged(error, this.#file);
    }
  }
}

function tooLarge(limit: number, file: string): InputError {
  const cause = `unpacked, the file holds more than the limit of ${limit / MEGABYTE} MB.`;
  return new InputError(`${cause} Download fewer years or regions.`, { file });
}

export function damaged(error: unknown, file: string): InputError {
  const detail = error instanceof Error ? error.message : String(error);
  return new InputError(`the file is damaged, cut short or locked (${detail}). Download or save it again.`, { file });
}
