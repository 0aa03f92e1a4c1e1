import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { estimateBehaviour } from "../../../dist/src/index.js";
import { BUNDLED, lastingFolder, rowsOf, simulatedRegister } from "./support.js";

/** The coefficients that make the register, where they are not the bundled ones. Estimation starts from the bundled. */
const ALTERED = {
  "mortality/deaths.csv": { "union=single & age=75-84": 1.3, "education=bachelor & age=75-84": 1 },
  "fertility/births.csv": { "union=single": -1.5, "children=2": -0.5 },
  "couples/formation.csv": { constant: -1.95, "age=35-39": 0.1 },
  "couples/wedding.csv": { "children=1+": -0.6, "duration=1": 0.6 },
  "couples/dissolution.csv": { "stage=cohabiting": -1.5, "stage=married & duration=25+": 0.5, "stage=separated": -0.8 },
  "households/leaving-home.csv": { "sex=female": -0.2, "working=yes": 0.8 },
  "households/returning-home.csv": { "working=yes": 0.5 },
  "households/custody.csv": { constant: -0.3 },
  "education/first-choice.csv": { "upper_secondary_general,sex=female": -1.2 },
  "education/start.csv": { "age=35-39": -1.5, "history=graduated": 2.1 },
  "education/level.csv": { "master,track=general": -0.3 },
  "education/field.csv": { "bachelor_engineering,sex=female": 0.3 },
  "education/completion.csv": { "sex=female": -0.4 },
  "education/drop-out.csv": { "age=25+": -0.6 },
  "education/registration.csv": { "years_of_residence=3-5": 1.6 },
  "disability/from-none.csv": { "work_assessment,union=single": -0.3, "disabled,education=bachelor": 0.9 },
  "disability/from-work-assessment.csv": { "work_assessment,working=yes": 0.3 },
  "disability/from-disabled.csv": { "disabled,degree=0-99": -3 },
  "disability/degree.csv": { "50,sex=female": -0.5 },
  "sector/changes.csv": { "state,sector=state": 4, "other_public,working=yes": 1.4 },
  "retirement/early.csv": { "sex=female": 1.1 },
  "retirement/withdrawal.csv": { "education=bachelor": 0.7 },
  "retirement/stop.csv": { "sex=female": -0.4, "pension=old_age": 0.2 },
  "retirement/degree.csv": { "50,sex=female": -1 },
  "labour/work.csv": { "education=master": -0.2, "benefit=work_assessment": -1.2 },
  "earnings/log-earnings.csv": { "education=master": 0.6, "arrived=no & years_out_of_work=1": -0.1 },
  "earnings/persistence.csv": { autocorrelation: 0.4 },
  "pensions/premium-class.csv": { "middle,sector=private_with_afp": 0 },
  "pensions/lifelong-payout.csv": { "sex=female": 1.6 },
};

/** With some 600 estimates, a right estimator has one this many standard errors off in one register of 200. */
const BOUND = 4.5;

const folder = lastingFolder();
const truth = join(folder, "truth");
const nameOf = (row) => row.name ?? [row.outcome, row.term].filter(Boolean).join();
const figureIn = (row) => Number(row.coefficient ?? row.value);
const rowNamed = (parameters, path, name) => rowsOf(parameters, path).find((row) => nameOf(row) === name);
const register = join(folder, "run", "register");
const estimated = join(folder, "estimated");

beforeAll(async () => {
  for (const [path, changes] of Object.entries(ALTERED)) {
    const lines = readFileSync(join(BUNDLED, path), "utf8").split("\n");
    for (const [name, value] of Object.entries(changes))
      lines[lines.findIndex((line) => line.startsWith(`${name},`))] = `${name},${value},assumed`;
    mkdirSync(dirname(join(truth, path)), { recursive: true });
    writeFileSync(join(truth, path), lines.join("\n"));
  }
  // The standard errors are those of independent draws.
  const draws = Object.fromEntries(
    ["binomial", "multinomial", "homogeneous", "continuous"].map((kind) => [`stratified_${kind}`, 0]),
  );
  const set = { sim_end: 2017, sample_size: 0.006, behaviour_parameters: truth, ...draws };
  await simulatedRegister(join(folder, "run"), set);
  await estimateBehaviour({ from: register, out: estimated });
}, 300_000);

const errorsIn = (path) => {
  const rows = rowsOf(truth, path);
  return rowsOf(estimated, path).flatMap((row, index) =>
    row.kept ? [] : [{ name: nameOf(row), error: (figureIn(row) - figureIn(rows[index])) / row.standard_error }],
  );
};

it.each(Object.keys(ALTERED))("recovers the coefficients of %s, and tells the altered from the bundled", (path) => {
  expect(errorsIn(path).filter(({ error }) => !(Math.abs(error) < BOUND))).toEqual([]);
  for (const name of Object.keys(ALTERED[path])) {
    const row = rowNamed(estimated, path, name);
    expect(row).toMatchObject({ basis: "fitted", kept: "" });
    expect(
      Math.abs(figureIn(row) - figureIn(rowNamed(BUNDLED, path, name))) / row.standard_error,
      name,
    ).toBeGreaterThan(BOUND);
  }
});

it("gives standard errors of the size of the errors", () => {
  const errors = Object.keys(ALTERED).flatMap(errorsIn);
  const spread = Math.sqrt(errors.reduce((sum, { error }) => sum + error * error, 0) / errors.length);
  expect(errors.length).toBeGreaterThan(500);
  expect(spread).toBeGreaterThan(0.85);
  expect(spread).toBeLessThan(1.15);
});

it("recovers the year effects of earnings, and the shares that were aligned to", () => {
  const inYear = (parameters, path, year) => rowsOf(parameters, path).filter((row) => row.year === year);
  for (const [path, year] of [
    ["earnings/year-effects.csv", "2010"],
    ["disability/stocks.csv", "2010"],
  ]) {
    const [given, found] = [BUNDLED, estimated].map((parameters) => inYear(parameters, path, year));
    expect(given.length).toBeGreaterThan(0);
    for (const row of given) {
      const own = found.find(({ outcome, age }) => outcome === row.outcome && age === row.age);
      expect(own.basis).toBe("fitted");
      for (const sex of ["male", "female"])
        expect(Math.abs(own[sex] - row[sex])).toBeLessThan(BOUND * own[`standard_error_${sex}`]);
    }
  }
});

it("recovers age effects alone, and leaves the other terms as they are", async () => {
  const path = "couples/formation.csv";
  const { files } = await estimateBehaviour({
    from: register,
    out: join(folder, "ages"),
    models: [path],
    ageEffects: true,
  });
  const { figures } = files[0];
  for (const [term, value] of Object.entries(ALTERED[path])) {
    const figure = figures.find((each) => each.term === term);
    expect(Math.abs(figure.value - value)).toBeLessThan(BOUND * figure.standardError);
    expect(Math.abs(figure.value - figure.previous)).toBeGreaterThan(BOUND * figure.standardError);
  }
  const others = figures.filter(({ term }) => !/^(constant|age=[\d+-]+)$/.test(term));
  expect(others.map(({ value, kept }) => [value, kept])).toEqual(
    others.map(({ previous }) => [previous, "not an age effect"]),
  );
  expect(others).toHaveLength(8);
});
