/** The files that observers append to as a run goes. A checkpoint holds how long each was, and a hash of that much. */

import { createHash, type Hash } from "node:crypto";
import {
  closeSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { entryAt } from "../file-errors.js";

const PIECE_BYTES = 1 << 22;

export interface Streams {
  readonly folders: readonly string[];
  /** By path in the results folder. */
  readonly files: readonly { readonly path: string; readonly bytes: number; readonly sha256: string }[];
}

function using<Result>(file: string, flags: string, action: (descriptor: number) => Result): Result {
  const descriptor = openSync(file, flags);
  try {
    return action(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function eachPiece(file: string, from: number, to: number, take: (piece: Buffer) => void): void {
  const buffer = Buffer.allocUnsafe(PIECE_BYTES);
  using(file, "r", (descriptor) => {
    for (let at = from; at < to; at += PIECE_BYTES) {
      take(buffer.subarray(0, readSync(descriptor, buffer, 0, Math.min(PIECE_BYTES, to - at), at)));
    }
  });
}

function pathsIn(results: string, folders: readonly string[]): string[] {
  return folders
    .filter((folder) => entryAt(join(results, folder)))
    .flatMap((folder) => readdirSync(join(results, folder), { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile() && !entry.name.startsWith("."))
    .map((entry) => relative(results, join(entry.parentPath, entry.name)).replaceAll(sep, "/"));
}

/** Gives the function that notes the streams as they are, and forces them to disk. Each call reads only what is new. */
export function streamWatcher(results: string): (folders: readonly string[]) => Streams {
  const seen = new Map<string, { bytes: number; hash: Hash }>();
  return (folders) => ({
    folders,
    files: pathsIn(results, folders).map((path) => {
      const file = join(results, path);
      const { bytes: before, hash } = seen.get(path) ?? { bytes: 0, hash: createHash("sha256") };
      const bytes = statSync(file).size;
      using(file, "r+", fsyncSync);
      eachPiece(file, before, bytes, (piece) => hash.update(piece));
      seen.set(path, { bytes, hash });
      return { path, bytes, sha256: hash.copy().digest("hex") };
    }),
  });
}

/** The first file that no longer starts as it did. */
export function spoiltStream(results: string, { files }: Streams): string | undefined {
  return files.find(({ path, bytes, sha256 }) => {
    const file = join(results, path);
    if (!entryAt(file)?.isFile()) return true;
    const hash = createHash("sha256");
    eachPiece(file, 0, bytes, (piece) => hash.update(piece));
    return hash.digest("hex") !== sha256;
  })?.path;
}

/** Takes back what was written after the checkpoint. */
export function rewindStreams(results: string, { folders, files }: Streams): void {
  const kept = files.map(({ path }) => path);
  for (const path of pathsIn(results, folders)) if (!kept.includes(path)) rmSync(join(results, path));
  for (const { path, bytes } of files) truncateSync(join(results, path), bytes);
}

export function copyStreams(from: string, to: string, { files }: Streams): void {
  for (const { path, bytes } of files) {
    mkdirSync(dirname(join(to, path)), { recursive: true });
    using(join(to, path), "w", (copy) => eachPiece(join(from, path), 0, bytes, (piece) => writeFileSync(copy, piece)));
  }
}
