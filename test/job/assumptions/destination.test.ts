import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { commandLine } from "../../../src/estimate/origin.js";
import { writeEstimate } from "../../../src/job/assumptions/destination.js";
import { scratch } from "../../support/scratch.js";

const held = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));

describe("writing an estimate", () => {
  it("replaces nothing unless forced, and leaves other files alone", () => {
    const out = scratch({ "b.csv": "mine", "notes.txt": "notes" });
    const files = { "a.csv": "A", "b.csv": () => "B" };
    expect(() => writeEstimate({ out }, files)).toThrow(/would replace b.csv, so nothing is written.*--force/);
    expect(held(out)).toEqual({ "b.csv": "mine", "notes.txt": "notes" });
    writeEstimate({ out, force: true }, files);
    expect(held(out)).toEqual({ "a.csv": "A", "b.csv": "B", "notes.txt": "notes" });
    expect(writeEstimate({ out }, files)).toHaveLength(2);
  });

  it("does not let a file of another estimate be read with this one", () => {
    const out = scratch({ "old.csv": "old" });
    expect(() => writeEstimate({ out }, { "a.csv": "A" }, [], ["old.csv"])).toThrow("would replace old.csv");
    writeEstimate({ out, force: true }, { "a.csv": "A" }, [], ["old.csv"]);
    expect(held(out)).toEqual({ "a.csv": "A" });
  });

  it("never replaces its own input", () => {
    const out = scratch({ "a.csv": "mine" });
    const inputs = [{ file: join(out, "a.csv") }];
    expect(() => writeEstimate({ out, force: true }, { "a.csv": "A" }, inputs)).toThrow("this input would be replaced");
  });

  it("knows its input by another path too", () => {
    const out = scratch({ "a.csv": "mine" });
    const link = join(scratch(), "data");
    symlinkSync(out, link);
    const inputs = [{ file: join(link, "a.csv") }];
    expect(() => writeEstimate({ out, force: true }, { "a.csv": "A" }, inputs)).toThrow("this input would be replaced");
    expect(held(out)).toEqual({ "a.csv": "mine" });
  });

  it("leaves the folder as it was when one file cannot be written", () => {
    const out = scratch({ "a.csv": "old", sub: "a file" });
    expect(() => writeEstimate({ out, force: true }, { "a.csv": "A", "sub/b.csv": "B" })).toThrow("cannot write to");
    expect(held(out)).toEqual({ "a.csv": "old", sub: "a file" });
  });
});

describe("a recorded command", () => {
  it.skipIf(process.platform === "win32")("gives a shell the same words, and a spreadsheet no formula", () => {
    const words = ["my rates.csv", "it's $HOME", "a,=1+1;@b.csv", "døde.csv"];
    const line = commandLine(words);
    expect(execFileSync("sh", ["-c", `printf '%s\\n' ${line}`], { encoding: "utf8" })).toBe(`${words.join("\n")}\n`);
    expect(line).not.toMatch(/[,;][=@]/);
  });

  it("stays on one line", () => {
    expect(commandLine(["a\nb"])).toBe("'a\\x0ab'");
  });
});
