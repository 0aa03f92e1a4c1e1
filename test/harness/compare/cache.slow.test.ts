import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, realpathSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { cached } from "../../../harness/revisions/cache.js";
import { linkDependencies } from "../../../harness/revisions/dependencies.js";
import { scratch } from "../../support/scratch.js";

describe("the cache of builds", () => {
  it("does not take what a killed build left for a build, and clears it away after a day", () => {
    const shelf = scratch({ "unfinished-old/half": "", "unfinished-running/half": "" });
    utimesSync(join(shelf, "unfinished-old"), 0, 0);
    const folder = cached(shelf, "commit", (target) => {
      writeFileSync(join(target, "whole"), "");
      expect(readdirSync(shelf)).not.toContain("commit");
    });
    expect(readdirSync(folder)).toEqual(["whole"]);
    expect(readdirSync(shelf).sort()).toEqual(["commit", "unfinished-running"]);
  });

  it("uses the build of another process that finished first", () => {
    const shelf = scratch();
    const folder = cached(shelf, "commit", (target) => {
      writeFileSync(join(target, "ours"), "");
      mkdirSync(join(shelf, "commit", "theirs"), { recursive: true });
    });
    expect([readdirSync(shelf), readdirSync(folder)]).toEqual([["commit"], ["theirs"]]);
  });

  it("names a folder that cannot be a cache", () => {
    expect(() => cached(join(scratch({ file: "" }), "file"), "commit", () => {})).toThrow(
      "Choose another folder with --cache",
    );
  });
});

describe("the packages of a build", () => {
  const manifest = (version) => JSON.stringify({ name: "part", version });

  it("are borrowed while they fit the lock file, and installed when they no longer do", () => {
    const source = scratch({ "package/package.json": manifest("1.0.0") });
    execFileSync("tar", ["-czf", "part.tgz", "package"], { cwd: source });
    const resolved = `file:${join(source, "part.tgz")}`;
    const dependencies = { part: resolved };
    const build = scratch({
      "package.json": JSON.stringify({ dependencies }),
      "package-lock.json": JSON.stringify({
        lockfileVersion: 3,
        packages: { "": { dependencies }, "node_modules/part": { version: "1.0.0", resolved } },
      }),
    });
    const checkout = scratch({ "node_modules/part/package.json": manifest("1.0.0") });
    const sources = { installations: [scratch(), checkout], cache: scratch() };
    const versionIn = (folder) =>
      JSON.parse(readFileSync(join(folder, "node_modules/part/package.json"), "utf8")).version;

    linkDependencies(build, "build", sources);
    expect(realpathSync(join(build, "node_modules"))).toBe(realpathSync(join(checkout, "node_modules")));
    expect(readdirSync(sources.cache)).toEqual([]);

    writeFileSync(join(checkout, "node_modules/part/package.json"), manifest("2.0.0"));
    linkDependencies(build, "build", sources);
    expect([versionIn(build), versionIn(checkout)]).toEqual(["1.0.0", "2.0.0"]);
  });
});
