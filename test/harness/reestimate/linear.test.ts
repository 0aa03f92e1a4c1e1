import { describe, expect, it } from "vitest";
import { linear } from "../../../dist/harness/reestimate/kinds/linear.js";
import { defineResidual, inverseNormal } from "../../../dist/src/index.js";
import { amount, coefficientFile, everyLevel, level, levelCovariate, watchToy } from "./support.js";

const DEVIATION = "standard deviation of the residual";
const FILE = { constant: 12, "sex=female": -0.25, "level=high": 0.4 };

function toy({ deviation = () => 0.5, addend = () => 0, size = 1500 } = {}) {
  const step = defineResidual({
    name: "toy.amount",
    cohorts: { status: "resident" },
    reads: [level],
    writes: [amount],
    apply({ columns, cohort, year }, rows, uniforms) {
      rows.forEach((row, index) => {
        const mean = 12 - (cohort.sex === "female" ? 0.25 : 0) + (columns.level[row] === 2 ? 0.4 : 0);
        columns.amount[row] = mean + addend(year, cohort) + deviation(cohort) * inverseNormal(uniforms[index]);
      });
    },
  });
  return { start: [everyLevel({ ages: 2, size })], year: [step] };
}

const against = (changes = {}, model = {}) => ({
  models: [
    linear({
      step: "toy.amount",
      columns: ["level", "amount"],
      atRisk: { status: "resident" },
      covariates: levelCovariate,
      outcome: (_, after) => after.amount,
      coefficients: "toy.csv",
      deviation: () => 0.5,
      ...model,
    }),
  ],
  file: coefficientFile({ ...FILE, ...changes }),
});

describe("a linear model", () => {
  it.each([0, 1])("passes on the right figures and fails just the wrong one, with draw method %i", async (method) => {
    const cases = {
      right: against(),
      off: against({ "level=high": 0.48 }),
      sign: against({ "sex=female": 0.25 }),
      spread: against({}, { deviation: () => 0.6 }),
    };
    const { right, off, sign, spread } = await watchToy(toy(), cases, { method });
    expect(right.passed()).toEqual([...Object.keys(FILE), DEVIATION]);
    // The difference of two means of 15,000 each.
    expect(right.of("sex=female").standardError).toBeCloseTo(0.5 * Math.sqrt(2 / 15_000), 4);
    expect([off.failed(), sign.failed(), spread.failed()]).toEqual([["level=high"], ["sex=female"], [DEVIATION]]);
    expect(sign.of("sex=female").estimate).toBeCloseTo(-0.25, 1);
  });

  it("allows for an addend for each sex and year, which absorbs the constant and sex", async () => {
    const addend = (year, { sex }) => (year % 3) * (sex === "male" ? 0.3 : -0.1);
    const model = { alignment: { strata: ["sex"] } };
    const cases = { right: against({}, model), off: against({ "level=high": 0.32 }, model), unaware: against() };
    const { right, off, unaware } = await watchToy(toy({ addend }), cases);
    expect(right.all.map(({ verdict }) => verdict)).toEqual(["absorbed", "absorbed", "pass", "pass"]);
    expect(off.failed()).toEqual(["level=high"]);
    expect(unaware.failed()).toContain("constant");
  });

  it("gives a group with a larger variance its own standard error", async () => {
    const deviation = ({ age, sex }) => (age === 21 && sex === "male" ? 10 : 0.1);
    const { run } = await watchToy(toy({ deviation }), {
      run: against({ "sex=male & age=21": 0 }, { deviation: undefined }),
    });
    expect(run.failed()).toEqual([]);
    expect(run.of("sex=male & age=21").standardError).toBeCloseTo(10 / Math.sqrt(1500), 1);
  });

  it("passes an outcome with no residual, and sees the smallest slip in it", async () => {
    const model = { deviation: undefined };
    const cases = { right: against({}, model), off: against({ "level=high": 0.4001 }, model) };
    const { right, off } = await watchToy(toy({ deviation: () => 0, size: 90 }), cases);
    expect(right.passed()).toEqual(Object.keys(FILE));
    expect(off.failed()).toEqual(["level=high"]);
  });

  it("fails on an outcome that is not a number, and names the person", async () => {
    const { run } = await watchToy(toy({ size: 9, addend: (year) => (year === 2002 ? Number.NaN : 0) }), {
      run: against(),
    });
    expect(run.all[0]).toMatchObject({
      verdict: "fail",
      note: expect.stringMatching(/outcome is NaN for person .* in 2002/),
    });
  });
});
