import { createHash } from "node:crypto";
import { closeSync, openSync, readSync } from "node:fs";
import { InputError } from "../input-error.js";
import { markedEncoding, refuseBinary, tidy } from "../text.js";

const PIECE_BYTES = 1 << 18;
const LONGEST_LINE = 1 << 24;

/** Each piece holds only until the next is taken. */
function* bytePieces(file: string): Generator<Buffer> {
  const descriptor = openSync(file, "r");
  try {
    const buffer = Buffer.alloc(PIECE_BYTES);
    for (let size = readSync(descriptor, buffer); size > 0; size = readSync(descriptor, buffer)) {
      yield buffer.subarray(0, size);
    }
  } finally {
    closeSync(descriptor);
  }
}

export function hashOf(file: string): string {
  const hash = createHash("sha256");
  for (const piece of bytePieces(file)) hash.update(piece);
  return hash.digest("hex");
}

/** The encoding that `readText` would find. It takes the whole file to know that it is UTF-8. */
export function encodingOf(file: string): string {
  const [start = Buffer.alloc(0)] = bytePieces(file);
  const marked = markedEncoding(start);
  const decoder = new TextDecoder(marked ?? "utf-8", { fatal: true });
  try {
    for (const piece of bytePieces(file)) decoder.decode(piece, { stream: true });
    decoder.decode();
    return decoder.encoding;
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    if (marked) throw new InputError(`the file starts as ${marked} but is damaged. Save it again as UTF-8.`, { file });
    return "windows-1252";
  }
}

/** A text file as `readText` gives it, in pieces of whole lines. */
export function* textPieces(file: string, encoding: string): Generator<string> {
  const decoder = new TextDecoder(encoding);
  let start: Buffer | undefined;
  let rest = "";
  for (const bytes of bytePieces(file)) {
    start ??= Buffer.from(bytes.subarray(0, 4));
    const decoded = decoder.decode(bytes, { stream: true });
    refuseBinary(decoded, start, file);
    const text = rest + decoded;
    // Carriage returns at the very end may belong to a line feed in the next piece.
    const end = text.lastIndexOf("\n") + 1 || text.replace(/\r+$/, "").lastIndexOf("\r") + 1;
    rest = text.slice(end);
    if (rest.length > LONGEST_LINE) throw new InputError("a line has no end. Save the table as CSV.", { file });
    if (end > 0) yield tidy(text.slice(0, end));
  }
  if (rest !== "") yield tidy(rest);
}
