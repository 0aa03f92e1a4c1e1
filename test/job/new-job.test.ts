import { existsSync, readdirSync, readFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { loadJob } from "../../src/job/load-job.js";
import { createJob } from "../../src/job/new-job.js";
import { DEFINITIONS } from "../../src/job/parameters.js";
import { variationOf } from "../../src/job/repeat/variation.js";
import { scratch } from "../support/scratch.js";
import { contents, refusal } from "./support.js";

/** A job's parameters, with each table's text in place of its path. */
function meaning(job) {
  const entries = Object.entries(loadJob(job).parameters).filter(([, value]) => value !== undefined);
  const isTable = (name) => DEFINITIONS.get(name).kind.path?.leadsTo === "file";
  return Object.fromEntries(
    entries.map(([name, value]) => [name, isTable(name) ? readFileSync(value, "utf8") : value]),
  );
}

describe("a new job", () => {
  it("states the values that it is given, in place of its source's", () => {
    const table = join(scratch({ "my deaths.csv": "age,death_rate\n" }), "my deaths.csv");
    const set = { sim_end: 2030, death_rates: `${table}#sex=male`, report_extract: 0, override_fertility: 2 };
    const { parameters, overrides } = loadJob(createJob(scratch(), "reference", set).folder);
    expect(parameters).toMatchObject({ sim_end: 2030, death_rates: set.death_rates, report_extract: 0 });
    expect(overrides).toMatchObject([{ draw: "fertility", method: 2 }]);
  });

  it("is not made with a value that a run would refuse", () => {
    const folder = join(scratch(), "job");
    expect(refusal(() => createJob(folder, undefined, ["sim_ends=2030"]))).toContain('Did you mean "sim_end"?');
    expect(existsSync(folder)).toBe(false);
  });

  it.each([undefined, "vital"])("means the same as the scenario %s, and names no path of the package", (from) => {
    const { folder } = createJob(join(scratch(), "a/new job"), from);
    expect(meaning(folder)).toEqual(meaning(from));
    expect(contents(folder)["input.con"]).not.toContain("fixtures");
  });

  it("states every parameter, under its description and basis", () => {
    const { folder, files } = createJob(scratch());
    expect(files).toEqual([
      "parameters.con",
      "input.con",
      "estimate.con",
      "output.con",
      "change_parameters.con",
      "sim.documentation",
    ]);
    expect(Object.keys(loadJob(folder).places).sort()).toEqual([...DEFINITIONS.keys()].sort());
    expect(contents(folder)["parameters.con"]).toMatch(
      /\* An emigrant's odds .*\n\* .* assumed\.\nemigrant_mortality_ratio +1\.1\n/,
    );
  });

  it("keeps its values, overrides and tables when it is moved and its source is removed", () => {
    const root = scratch({
      "old/a.con": `sample_size 1e-7\noverride_mortality 0\ndeath_rates "a/r !.csv"\nfertility_rates "b/r !.csv"
        population_counts results/tables/population.csv\nnet_migration '../shared "data"/net.csv'`,
      "old/a/r !.csv": "deaths",
      "old/b/r !.csv": "births",
      "old/results/tables/population.csv": "persons",
      'shared "data"/net.csv': "migrants",
    });
    const expected = meaning(join(root, "old"));
    createJob(join(root, "new"), join(root, "old"));
    rmSync(join(root, "old"), { recursive: true });
    const moved = join(scratch(), "moved");
    renameSync(join(root, "new"), moved);

    expect(meaning(moved)).toEqual(expected);
    expect(loadJob(moved).overrides).toMatchObject([{ draw: "mortality", method: 0 }]);
    expect(loadJob(moved).parameters.net_migration).toBe(join(root, 'shared "data"/net.csv'));
    expect(existsSync(join(moved, "results"))).toBe(false);
  });

  it("copies a folder of parameters, and the file behind a link", () => {
    const root = scratch({
      "old/a.con": "demographic_parameters own\ndeath_rates link.csv",
      "old/own/x/a.json": "{}",
      "old/real.csv": "deaths",
    });
    symlinkSync("real.csv", join(root, "old/link.csv"));
    const { folder } = createJob(join(root, "new"), join(root, "old"));
    rmSync(join(root, "old"), { recursive: true });
    const { parameters } = loadJob(folder);
    expect(contents(parameters.demographic_parameters)).toEqual({ "x/a.json": "{}" });
    expect(readFileSync(parameters.death_rates, "utf8")).toBe("deaths");
  });

  it("still finds the files that its table of replicates names", () => {
    const root = scratch({
      "old/a.con": "replicate_parameters replicates.csv",
      "old/replicates.csv": "replicate,death_rates\nall,paths/{replicate}.csv\n",
      "old/paths/1.csv": "deaths",
    });
    const { folder } = createJob(join(root, "new"), join(root, "old"));
    const [{ text }] = variationOf(loadJob(folder).parameters.replicate_parameters, [])(1);
    expect(readFileSync(text, "utf8")).toBe("deaths");
  });

  it("is refused where anything lies, which stays as it was", () => {
    const folder = scratch({ "parameters.con": "mine" });
    expect(refusal(() => createJob(folder))).toContain("not empty");
    expect(refusal(() => createJob(join(folder, "parameters.con")))).toContain("this is a file");
    expect(refusal(() => createJob(join(folder, "parameters.con/job")))).toContain("cannot make a job");
    expect(contents(folder)).toEqual({ "parameters.con": "mine" });
  });

  it("leaves nothing when the source is faulty or cannot be copied", () => {
    const root = scratch({ "bad/a.con": "sim_ends 1", "old/a.con": "demographic_parameters own", "old/own/a": "" });
    symlinkSync("gone", join(root, "old/own/z"));
    const folder = scratch();
    expect(refusal(() => createJob(join(folder, "new"), join(root, "bad")))).toContain("unknown parameter");
    expect(refusal(() => createJob(folder, join(root, "old")))).toContain("own/z");
    expect(readdirSync(folder)).toEqual([]);
  });
});
