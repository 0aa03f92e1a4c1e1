import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { scratch } from "../../support/scratch.js";

const url = (path) => new URL(path, import.meta.url);

/** Runs the built `harness` command in a folder. Builds are cached in `cache`, or beside the folder's other files. */
export function harnessIn(cwd, args, { cache = join(cwd, "cache"), env = {} } = {}) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [fileURLToPath(url("../../../dist/harness/cli.js")), ...args],
    {
      cwd,
      encoding: "utf8",
      env: { ...process.env, MOSART_CACHE: cache, ...env },
    },
  );
  return { status, stdout, stderr };
}

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

/**
 * The library of a package with a model of its own on the real engine, so that no test depends on the real model.
 * Ten men (ids 1-10) and ten women (11-20), born in 1980, live from 2000 to 2003 and earn 100 a year. `changes` is code
 * that may edit `model`. The one table, `wealth`, has the year's total.
 */
export const toyLibrary = (changes = "") => `
import { mkdirSync, writeFileSync } from "node:fs";
import { defineAttribute, defineStep, defineUpdate, InputError } from "${url("../../../dist/src/index.js")}";
import { populate, runToy } from "${url("../../support/toy.js")}";

const wealth = defineAttribute({ name: "wealth", type: "float64", description: "" });
const work = defineAttribute({ name: "work", type: "uint8", categories: ["idle", "employed"], description: "" });
const each = (name, change) => defineUpdate({ name, cohorts: { status: "resident" }, writes: [wealth, work],
  apply({ cohort, columns, year }) {
    for (let row = cohort.start; row < cohort.end; row++) change(columns, row, columns.id[row], year);
  } });
const earn = (extra = () => 0) => each("earn", (columns, row, id, year) => { columns.wealth[row] += 100 + extra(id, year); });
const count = defineStep({ name: "count", reads: [wealth], run(driver) {
  const values = driver.cohorts({ status: "resident" }).flatMap(({ start, end }) => [...driver.columns.wealth.subarray(start, end)]);
  driver.record("wealth", [driver.year, values.reduce((sum, value) => sum + value, 0)]);
} });

export async function runJob({ set, out, audit }) {
  const model = { attributes: [wealth, work], start: [populate({ size: 10 })], year: [earn(), each("rest", () => {})], yearEnd: [count] };
  ${changes}
  const { tables } = await runToy(model, { years: 3, observers: audit.observers });
  mkdirSync(out + "/tables", { recursive: true });
  writeFileSync(out + "/tables/wealth.csv", ["year,total", ...tables.get("wealth"), ""].join("\\n"));
  writeFileSync(out + "/run.json", JSON.stringify({ format: "mosart-ts/run", status: "complete" }));
}
`;

/** A built toy package, as a side. */
export const toySide = (changes = "") => ({
  packageFolder: scratch({ "package.json": '{ "type": "module" }', "dist/src/index.js": toyLibrary(changes) }),
});

/** A throwaway git repository. `commit` writes files, commits everything and gives the id. */
export function repositoryIn(folder, cache = scratch()) {
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
  const git = (...words) =>
    execFileSync("git", [...identity, ...words], { cwd: folder, encoding: "utf8", stdio: "pipe" }).trim();
  const write = (files) => {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
  };
  const commit = (subject, files = {}) => {
    write(files);
    git("add", "--all");
    git("commit", "--quiet", "--allow-empty", "--message", subject);
    return git("rev-parse", "HEAD");
  };
  git("init", "--quiet", "--initial-branch=main");
  return { folder, cache, git, write, commit, harness: (...args) => harnessIn(folder, args, { cache }) };
}

/** A repository of the toy package, whose build checks the syntax of model.js and copies it to dist/. */
export function toyRepository(folder = scratch(), cache = scratch()) {
  const repository = repositoryIn(folder, cache);
  const first = repository.commit("Start", {
    "package.json": JSON.stringify({
      type: "module",
      scripts: { build: "node --check model.js && mkdir -p dist/src && cp model.js dist/src/index.js" },
    }),
    "package-lock.json": JSON.stringify({ lockfileVersion: 3, packages: { "": {} } }),
    "model.js": toyLibrary(),
  });
  return {
    ...repository,
    first,
    change: (subject, code) => repository.commit(subject, { "model.js": toyLibrary(code) }),
  };
}

/** Every entry under a folder, .git included, with the time of its last change. */
export function everythingIn(folder) {
  const names = readdirSync(folder, { recursive: true }).sort();
  return names.map((name) => `${name} ${statSync(join(folder, name)).mtimeMs}`);
}
