import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { NO_ESTIMATOR } from "../../../dist/src/estimate/behaviour/catalogue.js";
import { estimateBehaviour, InputError, PACKAGE_FOLDER, runJob } from "../../../dist/src/index.js";
import { scratch } from "../../support/scratch.js";
import { BUNDLED, lastingFolder, rowsOf, simulatedRegister } from "./support.js";

const folder = lastingFolder();
const textOf = (...path) => readFileSync(join(...path), "utf8");
const csvFilesIn = (parent) =>
  readdirSync(parent, { recursive: true })
    .filter((name) => name.endsWith(".csv"))
    .sort();
const register = await simulatedRegister(join(folder, "run"), { sim_end: 2010, sample_size: 0.0006 });
const whole = await estimateBehaviour({ from: register, out: join(folder, "whole") });

const estimate = (options) => estimateBehaviour({ from: register, out: scratch(), ...options });
const figuresOf = ({ files }, path) => files.find((file) => file.path === path).figures;

describe("the folder of estimates", () => {
  it("has the job's files and terms, and a reason for each file that is not estimated", () => {
    expect(csvFilesIn(whole.folder)).toEqual(csvFilesIn(BUNDLED));
    const termsIn = (parent, path) => rowsOf(parent, path).map(({ outcome, term }) => [outcome, term]);
    for (const { path, method } of whole.files)
      if (method !== "table") expect(termsIn(whole.folder, path)).toEqual(termsIn(BUNDLED, path));
    expect(whole.files.length + whole.unchanged.length).toBe(csvFilesIn(BUNDLED).length);
    for (const { path, reason } of whole.unchanged) {
      expect(textOf(whole.folder, path)).toBe(textOf(BUNDLED, path));
      expect(textOf(whole.report)).toContain(`${path}: ${reason}`);
    }
    expect(whole.unchanged.find(({ path }) => path === "couples/limits.csv").reason).not.toBe(NO_ESTIMATOR);
  });

  it("keeps the value and basis of a term that the data cannot identify, and says why", () => {
    const kept = (path, term) => rowsOf(whole.folder, path).find((row) => row.term === term);
    expect(kept("couples/wedding.csv", "year=0-1969")).toMatchObject({
      coefficient: "3",
      basis: "assumed",
      standard_error: "",
      kept: "no observations",
    });
    expect(kept("labour/work.csv", "constant")).toMatchObject({
      coefficient: "2.6",
      kept: "absorbed by the year effects",
    });
    expect(kept("retirement/withdrawal.csv", "early_test=failed & age=0-66")).toMatchObject({
      coefficient: "-inf",
      basis: "statute",
    });
    expect(textOf(whole.report)).toContain("kept year=0-1969 (no observations)");
  });

  it("counts the deaths that the register's own tables hold", () => {
    const persons = new Map(rowsOf(register, "persons.csv").map((row) => [row.id, row]));
    const histories = rowsOf(register, "histories.csv");
    const newborn = ({ id, year }) =>
      year > 2005 && persons.get(id).birth_year === year && persons.get(id).born_abroad === "no";
    const atRisk = [
      ...histories
        .filter(({ status, year }) => status === "resident" && year < 2010)
        .map(({ id, year }) => [id, Number(year) + 1]),
      ...histories.filter(newborn).map(({ id, year }) => [id, Number(year)]),
    ];
    expect(whole.files.find(({ path }) => path === "mortality/deaths.csv")).toMatchObject({
      observations: atRisk.length,
      events: atRisk.filter(([id, year]) => Number(persons.get(id).death_year) === year).length,
    });
  });

  it("records the command and the hashes of the data and of the old file", () => {
    const hashOf = (...path) =>
      createHash("sha256")
        .update(readFileSync(join(...path)))
        .digest("hex");
    const text = textOf(whole.folder, "couples/formation.csv");
    expect(text).toContain(`mosart estimate behaviour reference --set estimate_data=${register}`);
    for (const hash of [
      hashOf(register, "histories.csv"),
      hashOf(register, "persons.csv"),
      hashOf(BUNDLED, "couples/formation.csv"),
    ])
      expect(text).toContain(hash);
  });

  it("can be estimated from in turn, which keeps the standard errors of the terms that are then held", async () => {
    const again = await estimate({
      set: { behaviour_parameters: whole.folder },
      models: ["couples"],
      ageEffects: true,
    });
    const row = (parent) => rowsOf(parent, "couples/formation.csv").find(({ term }) => term === "studying=yes");
    expect(row(whole.folder).kept).toBe("");
    expect(row(again.folder)).toEqual({ ...row(whole.folder), kept: "not an age effect" });
  });

  it("keeps a path with a line break or a formula inside its comment", async () => {
    const from = join(scratch(), "a\nconstant,=9,fitted");
    symlinkSync(register, from);
    const { folder } = await estimate({ from, models: ["couples/formation"] });
    expect(rowsOf(folder, "couples/formation.csv")).toEqual(rowsOf(whole.folder, "couples/formation.csv"));
    expect(textOf(folder, "couples/formation.csv")).not.toContain(",=");
  });
});

describe("the choice of data", () => {
  it("takes only the models and years asked for", async () => {
    const parts = await Promise.all(
      [{ endYear: 2007 }, { startYear: 2008 }].map((years) =>
        estimate({ models: ["couples/wedding", "sector"], ...years }),
      ),
    );
    expect(parts[0].files.map(({ path }) => path)).toEqual([
      "couples/wedding.csv",
      "sector/changes.csv",
      "sector/shares.csv",
    ]);
    expect(parts.map(({ files }) => files[0].years)).toEqual([
      [2006, 2007],
      [2008, 2010],
    ]);
    const { observations } = whole.files.find(({ path }) => path === "couples/wedding.csv");
    expect(parts[0].files[0].observations + parts[1].files[0].observations).toBe(observations);
  });

  it("estimates nothing from a theme that the register lacks, as outcome or as covariate", async () => {
    const from = scratch();
    cpSync(register, from, { recursive: true });
    const manifest = textOf(from, "manifest.con").replace(
      /last_year_(education|disability|sector|retirement|labour|pensions).*\n/g,
      "",
    );
    writeFileSync(join(from, "manifest.con"), manifest);
    const result = await estimate({ from });
    expect(result.unchanged).toContainEqual({
      path: "education/start.csv",
      reason: "the data have no education in 2006 or later",
    });
    expect(figuresOf(result, "couples/formation.csv").find(({ term }) => term === "studying=yes")).toMatchObject({
      value: -0.35,
      kept: "the data lack studying: they have no education",
    });
  });

  it("keeps the terms in schedule_age for cohorts whose postponement no register holds", async () => {
    const from = await simulatedRegister(scratch(), { base_year: 2050, sim_end: 2053, sample_size: 0.0006 });
    const figures = figuresOf(await estimate({ from, models: ["retirement/stop"] }), "retirement/stop.csv");
    expect(figures.find(({ term }) => term === "schedule_age=67")).toMatchObject({
      value: -2.5,
      kept: "schedule_age is latent: no register holds the postponement",
    });
  });

  it("estimates a choice's constants in years that the job does not align", async () => {
    const constantIn = (result) => figuresOf(result, "sector/changes.csv")[0];
    expect(constantIn(whole).kept).toBe("absorbed by the year effects");
    expect(
      constantIn(await estimate({ models: ["sector/changes"], set: { exogenous_sector: 0 } })).kept,
    ).toBeUndefined();
  });
});

describe("estimation in a run", () => {
  const run = (set) =>
    runJob({ out: scratch(), set: { population: register, sim_end: 2012, no_of_pension_systems: 0, ...set } });

  it("gives the results of estimating first and running afterwards, unless the estimates are only saved", async () => {
    const together = await run({ include_estimation: 1 });
    expect(together.tables).toEqual((await run({ behaviour_parameters: whole.folder })).tables);
    expect(rowsOf(together.folder, "sim.estimate.labour.work")).toEqual(rowsOf(whole.folder, "labour/work.csv"));
    expect(JSON.parse(textOf(together.folder, "run.json")).provenance).toContainEqual(
      expect.objectContaining({ name: "labour/work.csv", basis: "fitted" }),
    );

    const saved = await run({ include_estimation: 1, estimate_models: "labour", apply_estimates: "none" });
    expect(saved.tables).toEqual((await run({})).tables);
    expect(saved.tables).not.toEqual(together.tables);
    expect(readdirSync(saved.folder).filter((name) => name.startsWith("sim.estimate"))).toEqual([
      "sim.estimate.labour.work",
      "sim.estimate.report",
    ]);
  });
});

describe("refusals", () => {
  it.each([
    [{ from: undefined }, /there are no data to estimate from/],
    [{ models: ["couples/weding"] }, /Did you mean "couples\/wedding"/],
    [{ models: ["couples/limits"] }, /couples\/limits cannot be estimated: it holds rules/],
    [{ models: ["none"] }, /no model is chosen/],
    [{ startYear: 2005 }, /estimate_start_year is 2005, but the data have transitions in 2006-2010/],
    [{ startYear: 2009, endYear: 2007 }, /2009-2007 run backwards/],
    [{ set: { life_courses: 0 } }, /Set life_courses to 1/],
  ])("names the cause of %j, and writes nothing", async (options, message) => {
    const out = join(scratch(), "new");
    const error = await estimate({ out, ...options }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
    expect(existsSync(out)).toBe(false);
  });

  it("replaces nothing in a folder that holds something", async () => {
    const out = scratch({ "couples/wedding.csv": "mine" });
    await expect(estimate({ out })).rejects.toThrow(/this folder is not empty/);
    expect(textOf(out, "couples/wedding.csv")).toBe("mine");
  });
});

it("does from the command line what the library does", () => {
  const cwd = scratch();
  const mosart = (...words) =>
    spawnSync(process.execPath, [join(PACKAGE_FOLDER, "dist/bin/mosart.js"), "estimate", "behaviour", ...words], {
      cwd,
      encoding: "utf8",
    });
  expect(mosart("--from", register, "--models", "couples", "--years", "2006-")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/couples\/wedding.csv +\d+ +\d+/),
  });
  expect(rowsOf(cwd, "estimated-behaviour/couples/wedding.csv")).toEqual(rowsOf(whole.folder, "couples/wedding.csv"));
  expect(mosart("--years", "last")).toMatchObject({ status: 2, stderr: expect.stringContaining("such as 2005-2015") });
});
