import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { toyLibrary, toyRepository } from "../compare/support.js";

const raise = (amount) => `model.year[0] = earn((id, year) => (year === 2002 && id === 5 ? ${amount} : 0));`;
const blamed = ({ stdout, stderr }) => /^First bad commit: \w+ (.*)/m.exec(stdout)?.[1] ?? stdout + stderr;

// The tests share one history, so that each commit is built once. They name commits by their subjects.
const [folder, cache] = [0, 1].map(() => mkdtempSync(join(tmpdir(), "mosart-test-")));
const repository = toyRepository(folder, cache);
const bisect = (good, bad, ...more) =>
  repository.harness("bisect", "--good", `:/${good}`, "--bad", `:/${bad}`, ...more);

beforeAll(() => {
  const { first, git, commit, change } = repository;
  const slight = change("Slight", raise(1));
  change("Large", raise(50));
  change("Crash", "model.year[0] = earn(() => boom);");
  change("Again", raise(60));
  git("switch", "--quiet", "--create", "notes", first);
  commit("Note", { "note.txt": "" });
  git("switch", "--quiet", "--create", "merged", slight);
  git("merge", "--quiet", "--no-commit", "notes");
  commit("Merge", { "model.js": toyLibrary(raise(2)) });
});
afterAll(() => {
  for (const path of [folder, cache]) rmSync(path, { recursive: true, force: true });
});

describe("harness bisect on commits", () => {
  it("finds the first change, and says that there are more", () => {
    const found = bisect("Start", "Large");
    expect([blamed(found), found.stdout]).toEqual([
      "Slight",
      expect.stringContaining("Other commits change the results too"),
    ]);
  });

  it("finds the first change beyond a tolerance in one cell, and refuses a cell in which the ends agree", () => {
    const cell = ["--table", "wealth", "--column", "total", "--absolute", "10", "--where"];
    expect(blamed(bisect("Start", "Large", ...cell, "year=2003"))).toBe("Large");
    expect(bisect("Start", "Large", ...cell, "year=2001")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("do not differ in results"),
    });
  });

  it("names every suspect, and exits 1, when the commit before the first bad one cannot be judged", () => {
    const { status, stdout } = bisect("Large", "Again");
    expect(stdout).toMatch(/it crashes: .*boom/);
    expect(stdout).toMatch(/one of these.*\n {2}\w+ Crash\n {2}\w+ Again\n\nFirst divergence: 2002, step earn/);
    expect(status).toBe(1);
  });

  it("finds the commit that first crashes, if the bad one does", () => {
    const found = bisect("Slight", "Crash");
    expect([blamed(found), found.stdout]).toEqual(["Crash", expect.stringContaining("B crashes in 2001, step earn")]);
  });

  it("does not blame a branch for lacking a change that the good commit has", () => {
    const found = bisect("Slight", "Merge");
    expect([blamed(found), found.stdout]).toEqual(["Merge", expect.stringContaining("wealth: 201 in A, 202 in B")]);
  });

  it("needs no search when the bad commit follows the good one", () => {
    expect(blamed(bisect("Start", "Slight"))).toBe("Slight");
  });

  it.each([
    [["--good", "main", "--bad", "main~1"], "main is not an ancestor of main~1"],
    [["--good", "HEAD", "--bad", "merged"], "are the same commit"],
    [["--good=--all", "--bad", "HEAD"], '"--all" is no revision'],
    [["--good", "HEAD"], "give both ends"],
  ])("refuses %j", (args, message) => {
    expect(repository.harness("bisect", ...args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});
