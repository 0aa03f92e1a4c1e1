import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { contents } from "../job/support.js";
import { scratch } from "../support/scratch.js";

const executable = fileURLToPath(new URL("../../dist/bin/mosart.js", import.meta.url));
const mosart = (cwd, ...words) => spawnSync(process.execPath, [executable, ...words], { cwd, encoding: "utf8" });

/** 1,600 persons for two years. */
const SMALL = ["--set", "sample_size=0.00032", "--set", "sim_end=2002"];

describe("mosart", () => {
  it("prints the package's version", () => {
    const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
    expect(mosart(scratch(), "--version")).toMatchObject({ status: 0, stdout: `${version}\n` });
  });

  it.each([["--help"], ["run --help"]])("lists the bundled scenarios in %s", (words) => {
    expect(mosart(scratch(), ...words.split(" "))).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/Bundled scenarios: .*demography.*reference.*vital/),
    });
  });

  it.each([
    [[], "Usage: mosart"],
    [["rnu"], "Did you mean run?"],
    [["run", "--sett", "a=1"], "Did you mean --set?"],
    [["run", "vital", "sim_end=2000"], "too many arguments"],
    [["new"], "missing required argument 'DIR'"],
  ])("exits with 2 for the usage %j", (words, cause) => {
    expect(mosart(scratch(), ...words)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(cause),
    });
  });
});

describe("mosart run", () => {
  it("refuses a bad control file in one line, and writes nothing", () => {
    const cwd = scratch({ "job/parameters.con": "* comment\nsim_ends 2000\n" });
    expect(mosart(cwd, "run", "job")).toMatchObject({
      status: 2,
      stdout: "",
      stderr: 'job/parameters.con:2: unknown parameter "sim_ends". Did you mean "sim_end"?\n',
    });
    expect(readdirSync(join(cwd, "job"))).toEqual(["parameters.con"]);
  });

  it("warns that the job in the current folder is not the default", () => {
    const { stderr } = mosart(scratch({ "parameters.con": "" }), "run", "--set", "sim_end=x");
    expect(stderr).toMatch(/^Warning: no job is named, so "reference" is used/);
  });

  it("refuses to write among the user's files", () => {
    const cwd = scratch({ "mine/thesis.txt": "mine" });
    expect(mosart(cwd, "run", "vital", ...SMALL, "--out", "mine")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("thesis.txt"),
    });
    expect(contents(cwd)).toEqual({ "mine/thesis.txt": "mine" });
  });

  it("gives the same tables for a scenario and for a new job made from it, and a summary of them", () => {
    const cwd = scratch();
    const run = mosart(cwd, "run", "vital", ...SMALL);
    expect(run).toMatchObject({ status: 0, stderr: "" });
    const tables = contents(join(cwd, "results/vital/tables"));
    const [year, population] = tables["vital_statistics.csv"].trimEnd().split("\n").at(-1).split(",");
    expect(year).toBe("2002");
    expect(run.stdout).toContain("Population, end of 2000  5,000,000\n");
    expect(run.stdout).toContain(`Population, end of 2002  ${Number(population).toLocaleString("en")}\n`);
    expect(run.stdout).toMatch(/^Results: .*results\/vital$/m);

    expect(mosart(cwd, "new", "my job", "--from", "vital").status).toBe(0);
    expect(mosart(cwd, "run", "my job", ...SMALL).status).toBe(0);
    expect(contents(join(cwd, "my job/results/tables"))).toEqual(tables);
  });

  it("calls the reference results illustrative, and keeps them when it runs again", () => {
    const cwd = scratch();
    const words = ["run", "--set", "sample_size=0,001", "--out", "out"];
    expect(mosart(cwd, ...words, "--set", "sim_end=1962").stdout).toContain("illustrative, not official");
    const { "execution.log": _, ...first } = contents(join(cwd, "out"));
    expect(JSON.parse(first["run.json"]).status).toBe("complete");

    expect(mosart(cwd, ...words, "--set", "sim_end=1960").status).toBe(0);
    const backups = readdirSync(join(cwd, "out/backup"));
    expect(backups.map((name) => contents(join(cwd, "out/backup", name)))).toEqual([first]);
  });
});

describe("mosart project", () => {
  it("writes beside the results of a run, not over them", () => {
    const cwd = scratch();
    expect(mosart(cwd, "project", "vital", ...SMALL)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Projected vital, 2000-2002/),
    });
    expect(readdirSync(join(cwd, "results"))).toEqual(["vital-projection"]);
    expect(existsSync(join(cwd, "results/vital-projection/tables/vital_statistics.csv"))).toBe(true);
  });
});
