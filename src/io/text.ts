import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { InputError } from "./input-error.js";

export const MEGABYTE = 1_000_000;

/** A file is held in memory whole, and a table takes about twenty times its size once it is split into cells. */
export const LARGEST_FILE_BYTES = 64 * MEGABYTE;

/** From byte 128 of the Western DOS code pages, which Node does not have. */
const DOS_LETTERS = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑ";

/**
 * Reads a text file however it was saved: UTF-8 or UTF-16, with or without a byte-order mark, and otherwise
 * Windows-1252, which includes Latin-1. Every line ends in LF. The hash is that of the bytes on disk.
 */
export function readText(file: string): { text: string; sha256: string } {
  const bytes = readBytes(file);
  return { text: textOf(bytes, file), sha256: sha256Of(bytes) };
}

/** `codePage` takes the place of Windows-1252. Text that is valid UTF-8 is read as that, whatever a file declares. */
export function textOf(bytes: Buffer, file: string, codePage = "windows-1252"): string {
  const text = decode(bytes, file, codePage);
  refuseBinary(text, bytes, file);
  return tidy(text);
}

export function sha256Of(bytes: Buffer | string): string {
  return createHash("sha256").update(bytes).digest("hex");
}

/** `start` holds the first bytes of the file that the text is from. */
export function refuseBinary(text: string, start: Buffer, file: string): void {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: control characters are what marks a binary file.
  if (/[\x00-\x08\x0e-\x19\x1c-\x1f]/.test(text)) {
    throw new InputError(`this is ${binaryKind(start)}, not text. Save it as CSV or plain text.`, { file });
  }
}

export function readBytes(file: string): Buffer {
  let cause: string;
  try {
    const entry = statSync(file);
    if (entry.isDirectory()) cause = "this is a folder. Name a file.";
    else if (!entry.isFile()) cause = "this is a device or a pipe. Save the text to a file, and name that.";
    else if (entry.size > LARGEST_FILE_BYTES) {
      const [size, limit] = [entry.size, LARGEST_FILE_BYTES].map((bytes) => Math.ceil(bytes / MEGABYTE));
      cause = `the file holds ${size} MB, and the limit is ${limit} MB. Leave out the rows that are not needed.`;
    } else return readFileSync(file);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") cause = "there is no such file. Check the path.";
    else if (code === "EACCES" || code === "EPERM") cause = "you have no permission to read the file.";
    else cause = `the file cannot be read (${message}).`;
  }
  throw new InputError(cause, { file });
}

function decode(bytes: Buffer, file: string, codePage: string): string {
  const marked = markedEncoding(bytes);
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    if (marked) throw new InputError(`the file starts as ${marked} but is damaged. Save it again as UTF-8.`, { file });
  }
  if (/^(?:ibm|cp)?-?(?:437|850|865)$/i.test(codePage)) {
    return bytes
      .toString("latin1")
      .replace(/[\x80-\xff]/g, (byte) => DOS_LETTERS[byte.charCodeAt(0) - 0x80] ?? "\ufffd");
  }
  try {
    // Without `stream`, some releases of Node take a shortcut through Latin-1, which has no dashes or curly quotes.
    return new TextDecoder(/^utf-?8$/i.test(codePage) ? "windows-1252" : codePage).decode(bytes, { stream: true });
  } catch {
    const remedy = "Save the file as UTF-8, or put #encoding=windows-1252 or the like after its name.";
    throw new InputError(`the code page ${JSON.stringify(codePage)} is not known. ${remedy}`, { file });
  }
}

/** By the byte-order mark, or for UTF-16 without one, by the zero in every other byte. */
export function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, 4).toString("hex");
  if (start.startsWith("efbbbf")) return "utf-8";
  if (start.startsWith("fffe") || /^(?:(?!00)..00){2}$/.test(start)) return "utf-16le";
  if (start.startsWith("feff") || /^(?:00(?!00)..){2}$/.test(start)) return "utf-16be";
  return undefined;
}

function binaryKind(bytes: Buffer): string {
  const start = bytes.subarray(0, 4).toString("hex");
  if (start === "504b0304" || start === "d0cf11e0") return "a spreadsheet or an archive";
  if (start.startsWith("1f8b")) return "a compressed file";
  return start === "fffe0000" || start === "0000feff" ? "UTF-32, which is read as binary" : "a binary file";
}

/** Joined files have byte-order marks inside them, DOS ends a file with Ctrl-Z, and macOS writes å as two characters. */
export function tidy(text: string): string {
  const lines = text.replace(/\r\r\n|\r\n?/g, "\n").replaceAll("\ufeff", "");
  return (lines.endsWith("\x1a") ? lines.slice(0, -1) : lines).normalize("NFC");
}
