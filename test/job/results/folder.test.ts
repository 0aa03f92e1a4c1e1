import { chmodSync, existsSync, readdirSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { loadJob } from "../../../src/job/load-job.js";
import { checkResultsFolder, defaultResultsFolder } from "../../../src/job/results/claim.js";
import { openResults } from "../../../src/job/results/folder.js";
import { scratch } from "../../support/scratch.js";
import { contents, enter, refusal } from "../support.js";

const record = (fields) =>
  JSON.stringify({ format: "mosart-ts/run", format_version: 1, status: "complete", ...fields });
const earlier = { "run.json": record(), "tables/old.csv": "old", "sim.control": "log" };

describe("the default results folder", () => {
  it("lies in a user's job, and under the current folder for a bundled scenario", () => {
    enter(scratch({ "job/a.con": "" }));
    expect(defaultResultsFolder(loadJob("job"))).toBe(join(process.cwd(), "job/results"));
    expect(defaultResultsFolder(loadJob("vital"))).toBe(join(process.cwd(), "results/vital"));
  });
});

describe("a results folder", () => {
  it("is made when it is opened, not when it is checked, and is incomplete until told otherwise", () => {
    const root = scratch();
    const folder = join(root, "a/b");
    checkResultsFolder(folder);
    expect(readdirSync(root)).toEqual([]);

    const results = openResults(folder);
    results.write("tables/a.csv", "rows");
    expect(JSON.parse(contents(folder)["run.json"]).status).toBe("incomplete");
    results.write("run.json", record());
    expect(contents(folder)).toEqual({ "run.json": record(), "tables/a.csv": "rows" });
  });

  it("moves earlier results to a backup named for their time, also when two share a second", () => {
    const folder = scratch(earlier);
    const time = new Date("2030-01-02T03:04:05Z");
    utimesSync(join(folder, "run.json"), time, time);
    const results = openResults(folder);
    results.write("tables/new.csv", "new");
    results.write("run.json", record({ status: "failed" }));
    utimesSync(join(folder, "run.json"), time, time);
    openResults(folder);

    expect(readdirSync(folder).sort()).toEqual(["backup", "run.json"]);
    expect(contents(join(folder, "backup/2030-01-02T030405Z"))).toEqual(earlier);
    expect(contents(join(folder, "backup/2030-01-02T030405Z-2"))).toEqual({
      "run.json": record({ status: "failed" }),
      "tables/new.csv": "new",
    });
  });

  it("is accepted after a killed run, and after a file manager has shown it", () => {
    const folder = scratch({ ".mosart-partial": "{", ".DS_Store": "x" });
    openResults(folder).write("tables/a.csv", "rows");
    openResults(folder);
    expect(readdirSync(folder).sort()).toEqual([".DS_Store", "backup", "run.json"]);
  });

  it.each([
    ["thesis.docx", { "thesis.docx": "mine" }],
    ["notes.txt", { ...earlier, "notes.txt": "mine" }],
    ["tables", { "tables/mine.csv": "mine" }],
    ["backup", { "backup/mine": "mine" }],
    ["run.json", { "run.json": '{"status":"complete"}' }],
    ["run.json", { "run.json": "null" }],
    ["run.json", { "run.json": "{" }],
    ["run.json", { "run.json/a": "" }],
    ["run.json", { "run.json": record({ format_version: 2 }) }],
  ])("is refused, untouched, when it holds a foreign %s", (name, files) => {
    const folder = scratch(files);
    for (const action of [checkResultsFolder, openResults]) {
      expect(refusal(() => action(folder))).toContain(`other than results of mosart: ${name}.`);
    }
    expect(contents(folder)).toEqual(files);
  });

  it("is refused inside another run's results", () => {
    const folder = scratch(earlier);
    expect(refusal(() => openResults(join(folder, "a/b")))).toContain("inside the results of another run");
    expect(contents(folder)).toEqual(earlier);
  });

  it("is refused where a file is in the way, or with an empty name", () => {
    const folder = scratch({ file: "mine" });
    for (const path of ["file", "file/below"]) {
      expect(refusal(() => openResults(join(folder, path)))).toContain("file is not a folder");
    }
    expect(refusal(() => checkResultsFolder(""))).toContain("is empty");
  });

  // Permissions do not bind root.
  it.skipIf(process.getuid?.() === 0)("is refused where the user may not write", () => {
    const folder = scratch();
    chmodSync(folder, 0o500);
    expect(refusal(() => checkResultsFolder(join(folder, "results")))).toContain("permission denied");
  });

  it("leaves no part of a file that could not be written", () => {
    const results = openResults(scratch());
    results.write("tables/a/b.csv", "rows");
    const before = contents(results.folder);
    expect(refusal(() => results.write("tables/a", "more"))).toContain("cannot write results");
    expect(contents(results.folder)).toEqual(before);
  });

  it.each(["../outside", "tables/../../outside", "notes.txt", "backup/a"])("does not take the file %s", (name) => {
    const { folder, write } = openResults(join(scratch(), "results"));
    expect(() => write(name, "")).toThrow("is not the name of a result");
    expect(existsSync(join(folder, name))).toBe(false);
  });
});
