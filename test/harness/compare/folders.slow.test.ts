import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { createJob, projectJob, runJob } from "../../../dist/src/index.js";
import { harnessIn, readJson } from "./support.js";

const folder = mkdtempSync(join(tmpdir(), "mosart-test-"));
const SMALL = { sim_end: 2003, sample_size: 0.001 };
const run = (name, set = {}, job = "vital") => runJob({ job, set: { ...SMALL, ...set }, out: join(folder, name) });

function compare(...args) {
  rmSync(join(folder, "report.json"), { force: true });
  const output = harnessIn(folder, ["compare", "--json", "report.json", ...args]);
  return { ...output, report: output.status < 2 ? readJson(folder, "report.json") : undefined };
}

function editedCopy(name, file, edit) {
  cpSync(join(folder, "old"), join(folder, name), { recursive: true });
  writeFileSync(join(folder, name, file), edit(readFileSync(join(folder, name, file), "utf8")));
  return name;
}

beforeAll(() => run("old"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

describe("harness compare on result folders", () => {
  it("exits 0 when only threads, recycling and paths differ, and lists them", async () => {
    createJob(join(folder, "copied job"), "vital");
    await run("machine", { no_of_threads: 2, recycle_objects: 0 }, join(folder, "copied job"));
    const { status, stdout, report } = compare("old", "machine");
    expect(report).toMatchObject({ differs: false, personsCompared: true, inputs: [] });
    expect(report.parameters.map(({ name }) => name)).toEqual(
      expect.arrayContaining(["recycle_objects", "death_rates"]),
    );
    expect(stdout).toContain("no_of_threads: auto -> 2");
    expect(status).toBe(0);
  });

  it("follows a changed input to its line and first person, and says so when the input is lost", async () => {
    const file = join(folder, "deaths.csv");
    const original = readFileSync(readJson(folder, "old", "run.json").parameters.death_rates, "utf8");
    const line = original.split("\n").findIndex((row) => /(^|,)female,40,/.test(row)) + 1;
    writeFileSync(file, original.replace(/\bfemale,40,.*/, "female,40,0.9"));
    await run("deadly", { death_rates: file });
    const { status, report } = compare("old", "deadly");
    expect(status).toBe(1);
    expect(report.inputs).toMatchObject([{ name: "death_rates", status: "changed", firstLine: line }]);
    expect(report.divergence).toMatchObject({
      year: 2001,
      step: expect.stringContaining("death"),
      person: expect.any(Number),
    });
    expect(report.divergence.cohort).toContain("female born 1961");
    expect(report.tables[0].table).toBe("population");
    expect(report.tables[0].columns[0]).toMatchObject({
      firstYear: 2001,
      whomAtFirst: { sex: ["female"], age: ["40"] },
    });

    appendFileSync(file, "\n");
    const lost = compare("old", "deadly");
    expect(lost.stdout).toContain(`the input ${file} has changed or is gone`);
    expect(lost.report).toMatchObject({ personsCompared: false, tables: report.tables });
  });

  it("exits 1 on one changed digit, and trusts no replay that gives other tables", () => {
    const edited = editedCopy("edited", "tables/population.csv", (text) => text.replace(/0\n$/, "1\n"));
    const { status, stdout } = compare("old", edited);
    expect(stdout).toContain("edited is not reproduced: this build gives other tables");
    expect(stdout).toMatch(/persons: 1 of \d+ cells, first in 2003/);
    expect(status).toBe(1);
    expect(compare("old", edited, "--tables-only", "--absolute", "1").status).toBe(0);
  });

  it("calls a change of seed noise, and a change of mortality systematic", async () => {
    await Promise.all([run("reseeded", { random_seed: 7 }), run("shifted", { adjustment_mortality: 3 })]);
    const deaths = ["--table", "vital_statistics", "--column", "deaths", "--seeds", "3"];
    expect(compare("old", "reseeded", ...deaths)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("deaths: noise"),
    });
    expect(compare("old", "shifted", ...deaths).report.noise.verdicts).toMatchObject([{ verdict: "systematic" }]);
  });

  it("compares a projection or bare tables, and says why they have no persons", async () => {
    await projectJob({ job: "vital", set: SMALL, out: join(folder, "projected") });
    cpSync(join(folder, "old", "tables"), join(folder, "bare", "tables"), { recursive: true });
    const { status, stdout } = compare("bare", "projected", "--seeds", "3");
    expect(stdout).toContain("bare is not reproduced: it has no run.json");
    expect(stdout).toContain("it comes from mosart project, which has no persons");
    expect(stdout).toContain("not tested: bare cannot be run again");
    expect(status).toBe(1);
  });

  it.each([
    [
      "an incomplete run",
      () => [editedCopy("killed", "run.json", (text) => text.replace('"complete"', '"incomplete"'))],
      'its status is "incomplete"',
    ],
    [
      "a broken record",
      () => [editedCopy("broken", "run.json", (text) => text.slice(0, 50))],
      "run.json: cannot read this",
    ],
    ["a folder that is not there", () => ["absent"], '"absent" is no folder, and there is no git repository'],
    ["--set with no revision", () => ["old", "--set", "sim_end=2002"], "--set says what a revision runs"],
    ["a tolerance that is no number", () => ["old", "--relative", "NaN"], "It must be a number"],
    ["a table that neither side has", () => ["old", "--table", "populaton"], 'Did you mean "population"?'],
  ])("exits 2 on %s", (_, args, message) => {
    expect(compare("old", ...args())).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});
