import { createHash } from "node:crypto";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { bundledScenarios } from "../../src/job/bundled.js";
import { loadJob } from "../../src/job/load-job.js";
import { scratch } from "../support/scratch.js";
import { enter, refusal } from "./support.js";

const fixtures = fileURLToPath(new URL("../../fixtures", import.meta.url));

describe("finding a job", () => {
  it("takes the reference scenario by default", () => {
    expect(bundledScenarios()).toEqual(expect.arrayContaining(["demography", "reference", "vital"]));
    expect(loadJob()).toMatchObject({
      name: "reference",
      bundled: true,
      folder: join(fixtures, "scenarios/reference"),
    });
  });

  it("knows a bundled scenario also by its path", () => {
    expect(loadJob(join(fixtures, "scenarios/vital"))).toMatchObject({ name: "vital", bundled: true });
  });

  it("prefers a job folder to a scenario of its name, but not a folder with no control files", () => {
    enter(scratch({ "vital/a.con": "sim_end 1970", "demography/deaths.csv": "" }));
    expect(loadJob("vital")).toMatchObject({ bundled: false, parameters: { sim_end: 1970 } });
    expect(loadJob("demography").bundled).toBe(true);
  });

  it.each([
    ["refrence", /neither a job folder nor a bundled scenario.*Did you mean "reference"\?/],
    ["../scenarios/vital", /neither a job folder/],
    ["data", /^data: this folder holds no control files/],
    ["job/parameters.con", /this is a file/],
    ["notepad", /input\.con\.txt: the name of a control file must end in "\.con"/],
  ])("refuses %s", (job, message) => {
    enter(scratch({ "data/a.csv": "", "job/parameters.con": "", "notepad/a.con": "", "notepad/input.con.txt": "" }));
    expect(refusal(() => loadJob(job))).toMatch(message);
  });
});

describe("a job's control files", () => {
  it("are all the visible *.con files, with their hashes and each parameter's place", () => {
    const folder = scratch({ "a.con": "\nsim_end 2000", "B.CON": "extra_tables 1", "._a.con": "\0", "a.con~": "x" });
    const job = loadJob(folder);
    expect(job.parameters).toMatchObject({ sim_end: 2000, extra_tables: 1 });
    expect(job.places).toEqual({
      sim_end: { file: join(folder, "a.con"), line: 2 },
      extra_tables: { file: join(folder, "B.CON"), line: 1 },
    });
    expect(job.controlFiles).toHaveLength(2);
    expect(job.controlFiles).toContainEqual({
      file: join(folder, "a.con"),
      sha256: createHash("sha256").update("\nsim_end 2000").digest("hex"),
    });
  });

  it("may be saved as UTF-16", () => {
    const folder = scratch({ "a.con": Buffer.from("\ufeffsim_end 2000\r\n", "utf16le") });
    expect(loadJob(folder).parameters.sim_end).toBe(2000);
  });

  it.each([
    ["sim_ends 2000", 'a.con:1: unknown parameter "sim_ends". Did you mean "sim_end"?'],
    ["constructor 1", 'a.con:1: unknown parameter "constructor".'],
    ["override_ 1", 'a.con:1: unknown parameter "override_".'],
    ["sim_end 2000\nSIM_END 2000", "a.con:2: sim_end is already set at a.con:1."],
    ["\nextra_tables 1", "z.con:1: extra_tables is already set at a.con:2."],
    ["override_a 1\noverride_A 0", "a.con:2: override_a is already set at a.con:1."],
    ["sim_end ! 2000", "a.con:1: sim_end has no value."],
    ["sim_end 20 00", 'a.con:1: "00" follows the value of sim_end.'],
    ["death_rates my deaths.csv", "Put a path with spaces in double quotes"],
    ["death_rates gone.csv", /^a\.con:1: death_rates must be a file, or none, but .*gone\.csv does not exist/],
    ["death_rates .", /^a\.con:1: .* is a folder/],
    ["demographic_parameters z.con", /^a\.con:1: .* is a file/],
    ["base_year 2020\nsim_end 2019", "a.con:2: sim_end 2019 is before base_year 2020 (a.con:1)."],
    ["base_year 2101", "a.con:1: sim_end 2100 is before base_year 2101"],
  ])("are refused for %j", (content, message) => {
    enter(scratch({ "a.con": content, "z.con": "extra_tables 0" }));
    expect(refusal(() => loadJob("."))).toMatch(message);
  });

  it("take blanks between the thousands of a number", () => {
    const { parameters } = loadJob(scratch({ "a.con": "random_seed;1 234 567;! c\nsim_end 2\u00a0050" }));
    expect([parameters.random_seed, parameters.sim_end]).toEqual([1234567, 2050]);
  });

  it("take them also where a word may stand for the number", () => {
    const { parameters } = loadJob(scratch({ "a.con": "random_seed_changed_value 1 234 567" }));
    expect(parameters.random_seed_changed_value).toBe(1234567);
  });

  it("give overrides by draw, which --set can replace", () => {
    const folder = scratch({ "a.con": "Override_Mortality 0\noverride_fertility.births 2" });
    expect(loadJob(folder, ["override_mortality=1"]).overrides).toEqual([
      { draw: "mortality", method: 1, place: { file: "--set override_mortality=1" } },
      { draw: "fertility.births", method: 2, place: { file: join(folder, "a.con"), line: 2 } },
    ]);
  });
});

describe("--set", () => {
  it("replaces a file's value, given as a list or by name", () => {
    const folder = scratch({ "a.con": "sim_end 2000\nbase_year 1990" });
    for (const set of [["Sim_End=1990"], { sim_end: 1990 }]) {
      expect(loadJob(folder, set).parameters).toMatchObject({ base_year: 1990, sim_end: 1990 });
    }
  });

  it.each([
    [["sim_end"], "--set sim_end: write NAME=VALUE"],
    [["death_rates="], "--set death_rates=: death_rates has no value"],
    [["sim_end=2000", "sim_end=2001"], "--set sim_end=2001: sim_end is already set at --set sim_end=2000."],
    [{ sim_end: 2000, SIM_END: 2001 }, "already set"],
    [{ sample_size: Number.NaN }, 'not "NaN"'],
  ])("is refused for %j", (set, message) => {
    expect(refusal(() => loadJob("reference", set))).toContain(message);
  });
});

describe("a path", () => {
  it("starts from its control file, or from the current folder in --set", () => {
    enter(scratch({ "job/a.con": 'death_rates "a b!=.csv"', "job/a b!=.csv": "", "a b!=.csv": "" }));
    expect(loadJob("job", ["fertility_rates=a b!=.csv"]).parameters).toMatchObject({
      death_rates: join(process.cwd(), "job/a b!=.csv"),
      fertility_rates: join(process.cwd(), "a b!=.csv"),
    });
  });

  it("can be unset, even where it leads nowhere", () => {
    const folder = scratch({ "a.con": "death_rates gone.csv\ndemographic_parameters gone" });
    const { parameters } = loadJob(folder, ["death_rates=None", "demographic_parameters=bundled"]);
    expect(parameters.death_rates).toBeUndefined();
    expect(parameters.demographic_parameters).toBe(join(fixtures, "norway"));
  });

  it("can name a file called none", () => {
    const folder = scratch({ "a.con": "death_rates ./none", none: "" });
    expect(loadJob(folder).parameters.death_rates).toBe(join(folder, "none"));
  });

  it("finds a file whose å is spelled as macOS does", () => {
    const folder = scratch({ "a.con": "death_rates a\u030ar.csv", "a\u030ar.csv": "" });
    expect(loadJob(folder).parameters.death_rates?.normalize()).toBe(join(folder, "år.csv"));
  });
});
