import { describe, expect, it } from "vitest";
import { rateTable } from "../../../dist/harness/reestimate/kinds/rate-table.js";
import { defineEvent, defineUpdate } from "../../../dist/src/index.js";
import { everyLevel, LEVELS, level, levelCovariate, state, watchToy } from "./support.js";

const table = ({ year, sex, age, levels: [level] }) =>
  0.05 * 1.15 ** (age - 20) * (sex === "male" ? 1.2 : 1) * (year % 2 ? 1.1 : 0.9) * [0.7, 1, 1.5][level];

const reset = defineUpdate({
  name: "toy.reset",
  cohorts: { status: "resident" },
  writes: [state],
  apply: ({ columns, cohort }) => columns.state.fill(0, cohort.start, cohort.end),
});

function toy(probability, { size = 1500, ...changes } = {}) {
  const event = defineEvent({
    name: "toy.event",
    cohorts: { status: "resident" },
    reads: [level],
    writes: [state],
    probabilities({ year, cohort: { sex, age }, columns }, rows, out) {
      const byLevel = LEVELS.map((_, level) => probability({ year, sex, age, levels: [level] }));
      for (let index = 0; index < rows.length; index++) out[index] = byLevel[columns.level[rows[index]]];
    },
    apply({ columns }, rows) {
      for (const row of rows) columns.state[row] = 1;
    },
    ...changes,
  });
  return { start: [everyLevel({ ages: 3, size })], year: [reset, event] };
}

function against(rates = {}, model = {}, parameters = {}) {
  const groups = LEVELS.map((label) => `level=${label}`);
  const watched = rateTable({
    step: "toy.event",
    columns: ["level", "state"],
    atRisk: { status: "resident" },
    covariates: levelCovariate,
    outcome: (_, after) => after.state,
    rates: () => ({ source: "the toy", probability: table, groups, ...rates }),
    ...model,
  });
  return { models: [watched], parameters };
}

describe("a rate table", () => {
  it("passes every pool and every misreading on the right table", async () => {
    const { run } = await watchToy(toy(table, { size: 3000 }), { run: against() });
    expect(run.all.filter(({ verdict }) => verdict !== "pass")).toEqual([]);
    expect(run.passed()).toEqual(expect.arrayContaining(["everyone", "sex=male & age=25-29", "level=high"]));
    const { file, estimate, standardError } = run.of("everyone");
    expect(standardError).toBeCloseTo(Math.sqrt((file * (1 - file)) / 90_000), 4);
    expect(Math.abs(estimate - file)).toBeLessThan(3 * standardError);
  });

  it.each([
    ["age one higher", (place) => ({ ...place, age: place.age + 1 })],
    ["the other sex", (place) => ({ ...place, sex: place.sex === "male" ? "female" : "male" })],
    ["year one lower", (place) => ({ ...place, year: place.year - 1 })],
    ["level one higher", (place) => ({ ...place, levels: [Math.min(2, place.levels[0] + 1)] })],
  ])("catches a step that reads %s, and estimates that misreading at 1", async (name, misread) => {
    const { run } = await watchToy(
      toy((place) => table(misread(place))),
      { run: against() },
    );
    const { verdict, estimate, standardError } = run.of(`misread: ${name}`);
    expect(verdict).toBe("fail");
    expect(Math.abs(estimate - 1)).toBeLessThan(4 * standardError);
  });

  it("fails the group whose rate is 20 % off, and not the others", async () => {
    const { run } = await watchToy(
      toy((place) => table(place) * (place.levels[0] === 1 ? 1.2 : 1)),
      { run: against() },
    );
    expect(run.failed().filter((term) => term.startsWith("level"))).toEqual(["level=middle"]);
  });

  it("fails outright when someone escapes a certain event, or gets one while not at risk", async () => {
    const { certain, narrow } = await watchToy(toy(table, { size: 60 }), {
      certain: against({ probability: (place) => (place.age === 27 ? 1 : table(place)) }),
      narrow: against(
        {},
        { atRisk: { status: "resident", ages: [22, 99] }, affected: (_, after) => after.state === 1 },
      ),
    });
    expect(certain.all.find(({ verdict }) => verdict === "fail").note).toMatch(
      /"no" for person .* born 1978.* in 2005/,
    );
    expect(narrow.of("those who are not at risk are left alone")).toMatchObject({
      verdict: "fail",
      note: expect.stringMatching(/born 1980.* in 2001/),
    });
  });

  it("holds an aligned cohort to its target and its groups to their odds, and later years to the adjustment", async () => {
    const target = ({ age }) => 0.01 * age;
    const alignment = {
      name: "toy",
      lastYear: 2003,
      laterShift: 0.4,
      target: ({ cohort }, size) => target(cohort) * size,
    };
    const [model, parameters] = [{ alignment: "toy" }, { exogenous_toy: 2003, adjustment_toy: 0.4 }];
    const flat = { probability: target, groups: [] };
    const { right, level, odds, shift, targets } = await watchToy(toy(table, { alignment }), {
      right: against({ target }, model, parameters),
      level: against({ target: (cohort) => 1.2 * target(cohort) }, model, parameters),
      odds: against({ target, probability: (place) => table(place) * (place.levels[0] ? 1 : 1.3) }, model, parameters),
      shift: against({ target }, model, { ...parameters, adjustment_toy: 0 }),
      targets: against(flat, { ...model, covariates: {}, targetsOnly: true }, parameters),
    });
    expect([right.failed(), targets.failed()]).toEqual([[], []]);
    expect(level.failed()).toContain("everyone");
    expect(odds.failed()).toContain("level=low");
    expect(shift.failed()).toContain("everyone");
    expect(targets.of("everyone").verdict).toBe("pass");
    expect(targets.of("outside the table").note).toBe("18000 person-years have no figure to be held to");
  });
});
