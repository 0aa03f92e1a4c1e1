import { truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { InputError } from "../../src/io/input-error.js";
import { LARGEST_FILE_BYTES, readText } from "../../src/io/text.js";
import { scratch } from "../support/scratch.js";

const read = (bytes) => readText(join(scratch({ "file.txt": bytes }), "file.txt"));
const TEXT = "år\nkjønn\n";

describe("readText", () => {
  it.each([
    ["UTF-8", Buffer.from(TEXT)],
    ["UTF-8 with a byte-order mark", Buffer.from(`\ufeff${TEXT}`)],
    ["UTF-16 LE", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
    ["UTF-16 BE", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
    ["UTF-16 LE with no mark", Buffer.from(TEXT, "utf16le")],
    ["UTF-16 BE with no mark", Buffer.from(TEXT, "utf16le").swap16()],
    ["Latin-1", Buffer.from(TEXT, "latin1")],
    ["CRLF", Buffer.from("år\r\nkjønn\r\n")],
    ["CR", Buffer.from("år\rkjønn\r")],
    ["a decomposed å", Buffer.from("a\u030ar\nkjønn\n")],
  ])("gives the same text for %s", (_, bytes) => {
    expect(read(bytes).text).toBe(TEXT);
  });

  it("knows the characters that Windows-1252 adds to Latin-1", () => {
    expect(read(Buffer.from([0x35, 0x96, 0x39, 0x80])).text).toBe("5–9€");
  });

  it("hashes the bytes on disk", () => {
    // The "abc" vector of FIPS 180.
    expect(read("abc").sha256).toBe("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    expect(read("\ufeffabc").sha256).not.toBe(read("abc").sha256);
  });

  it("names a missing file and a folder", () => {
    const folder = scratch();
    expect(() => readText(join(folder, "absent.csv"))).toThrow(/absent\.csv: there is no such file/);
    expect(() => readText(folder)).toThrow(/is a folder/);
    expect(() => readText(folder)).toThrow(InputError);
  });

  it("refuses binary files and damaged text", () => {
    expect(() => read(Buffer.from([0x50, 0x4b, 3, 4, 20, 0]))).toThrow(/a spreadsheet or an archive/);
    expect(() => read(Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0]))).toThrow(/a binary file/);
    expect(() => read(Buffer.from([0xef, 0xbb, 0xbf, 0xe5, 0x72]))).toThrow(/starts as utf-8 but is damaged/);
  });

  it("refuses a file over the limit, and states the limit", () => {
    const file = join(scratch({ "large.csv": "" }), "large.csv");
    truncateSync(file, LARGEST_FILE_BYTES + 1);
    expect(() => readText(file)).toThrow(/holds 65 MB, and the limit is 64 MB/);
  });
});
