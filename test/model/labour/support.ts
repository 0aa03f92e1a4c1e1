import { join } from "node:path";
import { defineStep, defineUpdate, readTable } from "../../../dist/src/index.js";
import { BUNDLED_BEHAVIOUR } from "../../../dist/src/job/bundled.js";
import { readBehaviourFiles } from "../../../dist/src/job/inputs/behaviour-files.js";
import { ParameterFiles } from "../../../dist/src/model/coefficients/parameter-files.js";
import { labour } from "../../../dist/src/model/labour/theme.js";
import { workTables } from "../../../dist/src/output/work/tables.js";
import { scratch } from "../../support/scratch.js";
import { BASE_YEAR, populate, runToy } from "../../support/toy.js";

export const BASIC_AMOUNT = 122225;

/** A parameter file from its header and rows, which get a basis. */
export const file = (header, ...rows) => [`${header},basis`, ...rows.map((row) => `${row},assumed`)].join("\n");
export const terms = (...rows) => file("term,coefficient", ...rows);

/** The same participation for all, none of it from small incomes. */
export const participation = (share) => ({
  "labour/participation.csv": file("year,age,male,female", `2000,0,${share},${share}`, `2000,75,${share},${share}`),
  "labour/marginal-workers.csv": terms("constant,-inf"),
});

/** Log earnings in basic amounts are log 10, plus the residuals. */
export const FLAT_EARNINGS = {
  "earnings/log-earnings.csv": terms("constant,0"),
  "earnings/normal-wage.csv": file("year,basic_amounts", "2000,10"),
  "earnings/year-effects.csv": file("year,male,female", "2000,0,0"),
};

const bundled = readBehaviourFiles({ life_courses: 1, behaviour_parameters: BUNDLED_BEHAVIOUR }).tables;

export function behaviourWith(files = {}) {
  const folder = scratch(files);
  return { ...bundled, ...Object.fromEntries(Object.keys(files).map((path) => [path, readTable(join(folder, path))])) };
}

/**
 * Runs the theme alone, from 2000, on `size` persons of each sex at each of `ages` ages from 20. Each year,
 * `before(columns, row, context)` stands in for the earlier themes, and `after` can spoil a person before the checks.
 * Up to `observedUntil`, `observed` gives the incomes in place of the draws, as a register does.
 */
export async function runWork({
  files = {},
  set = {},
  size = 100,
  ages = 1,
  years = 1,
  before = undefined,
  after = undefined,
  observed = undefined,
  observedUntil = 0,
} = {}) {
  const settings = { exogenous_work: -1, adjustment_work: 0, ...set };
  const inputs = { baseYear: BASE_YEAR, sampleSize: 0.5, settings, behaviour: behaviourWith(files) };
  const theme = labour(inputs, new ParameterFiles(inputs.behaviour));
  const tables = workTables(inputs);
  const used = [...theme.draws, ...theme.derive, tables].flatMap(({ reads }) => reads);
  const attributes = [...new Set([...theme.attributes, ...used])];
  const eachPerson = (name, change) =>
    defineUpdate({
      name,
      cohorts: { status: ["resident", "abroad"] },
      writes: attributes,
      apply(context) {
        if (change) for (const row of context.rows) change(context.columns, row, context);
      },
    });
  const earlier = eachPerson("test.before", before);
  const register = eachPerson("test.register", (columns, row, { year }) => {
    if (year <= observedUntil) columns.labourIncome[row] = observed(columns.id[row], year);
  });
  const unlessObserved = new Map(
    [...theme.start, ...theme.draws].map((step) => [
      step,
      defineStep({ ...step, run: (driver) => (driver.year > observedUntil ? step.run(driver) : undefined) }),
    ]),
  );
  const drawn = (steps) => [...steps.map((step) => unlessObserved.get(step)), register];
  return runToy(
    {
      attributes,
      start: [populate({ ages, size }), earlier, ...drawn(theme.start), ...theme.derive],
      year: [earlier, ...theme.prepare, ...drawn(theme.draws), ...theme.derive],
      yearEnd: [eachPerson("test.after", after), ...theme.checks, tables],
      expectedPersons: 2 * size * ages,
    },
    { years },
  );
}

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
export const shareWorking = (persons) => mean(persons.map(({ working }) => working));

export function covariance(one, other) {
  return mean(one.map((value, index) => value * other[index])) - mean(one) * mean(other);
}
