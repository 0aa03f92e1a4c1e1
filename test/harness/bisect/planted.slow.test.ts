import { cpSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { PACKAGE_FOLDER } from "../../../dist/src/index.js";
import { scratch } from "../../support/scratch.js";
import { everythingIn, readJson, repositoryIn } from "../compare/support.js";

/** The library with `code` run after each step, ahead of other observers. It rests on no file of the model. */
const library = (code) => `
import { runJob as original } from "./library.js";
export * from "./library.js";
const planted = { afterStep({ year, step, people, column }) { ${code} } };
export const runJob = (options) => original({ ...options, audit: { observers: [planted, ...options.audit.observers] } });
`;

function copyOfThisPackage() {
  const folder = scratch();
  for (const name of ["src", "fixtures", "package-lock.json", "tsconfig.json"]) {
    cpSync(join(PACKAGE_FOLDER, name), join(folder, name), { recursive: true });
  }
  renameSync(join(folder, "src", "index.ts"), join(folder, "src", "library.ts"));
  const manifest = JSON.parse(readFileSync(join(PACKAGE_FOLDER, "package.json"), "utf8"));
  // Checking types and bundling are most of a build's time.
  const assets = "mkdir dist/bin && touch dist/bin/report-script.js dist/bin/report.css";
  manifest.scripts.build = `tsc --noCheck --declaration false && ${assets}`;
  const repository = repositoryIn(folder);
  const first = repository.commit("Start", { "package.json": JSON.stringify(manifest), "src/index.ts": library("") });
  return { ...repository, first };
}

it("harness bisect finds a commit planted in a copy of this package, past one that does not build", () => {
  const { folder, first, commit, git, harness } = copyOfThisPackage();
  commit("Add a note", { "note.txt": "" });
  const broken = commit("Leave a bracket open", { "src/index.ts": library("(") });
  const mended = commit("Close it", { "src/index.ts": library("") });
  const fault = 'if (year === 2002 && step.name === "engine.links") column("key")[people.rowOf(3)] ^= 1;';
  const planted = commit("Tidy the keys", { "src/index.ts": library(fault) });
  const last = commit("Edit the note", { "note.txt": "more" });
  // The user is in the middle of a bisection of their own.
  git("bisect", "start", last, first);
  const before = everythingIn(folder);

  const out = scratch();
  const workload = ["--scenario", "vital", "--set", "sim_end=2003", "--json", join(out, "found.json")];
  const { status, stdout, stderr } = harness("bisect", "--good", first, "--bad", last, ...workload);
  expect(stdout, stderr).toContain(
    `First bad commit: ${planted.slice(0, 10)} Tidy the keys\n\nFirst divergence: 2002, step engine.links`,
  );
  expect(status).toBe(0);
  const { probes, comparison, moreChanges } = readJson(out, "found.json");
  expect(probes.find(({ commit }) => commit.id === broken)).toMatchObject({
    verdict: "skip",
    reason: expect.stringContaining("does not build"),
  });
  expect(comparison.sides.map(({ commit }) => commit.id)).toEqual([mended, planted]);
  const { person, column, values } = comparison.divergence;
  expect([person, column, values[0] ^ values[1], moreChanges]).toEqual([3, "key", 1, false]);
  expect(everythingIn(folder)).toEqual(before);
});
