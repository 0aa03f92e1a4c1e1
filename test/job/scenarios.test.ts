import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { bundledScenarios } from "../../src/job/bundled.js";
import { loadJob } from "../../src/job/load-job.js";

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
const bySexAndAge = (lastAge) => ["male", "female"].flatMap((sex) => range(0, lastAge).map((age) => [sex, age]));
const rows = (file) =>
  readFileSync(file, "utf8")
    .trimEnd()
    .split("\n")
    .map((line) => line.split(",").map((cell) => (/^\d/.test(cell) ? Number(cell) : cell)));

it.each(bundledScenarios())("the scenario %s loads", (name) => {
  expect(loadJob(name)).toMatchObject({ name, bundled: true });
});

describe("the vital scenario", () => {
  const { parameters } = loadJob("vital");

  it("runs everyone for 50 years with independent draws, no alignment and no migration", () => {
    expect(parameters.sim_end - parameters.base_year).toBe(50);
    expect(parameters).toMatchObject({
      life_courses: 0,
      sample_size: 1,
      projection_alternative: "MM00",
      boy_share: 0.51369,
    });
    const switches = Object.entries(parameters).filter(([name]) =>
      /^(exogenous|adjustment)_(fertility|mortality|emigration)$|^stratified_(?!restore)/.test(name),
    );
    expect(new Set(switches.map(([, value]) => value))).toEqual(new Set([0]));
  });

  it("starts with five million persons, evenly spread over both sexes and ages 0-79", () => {
    expect(rows(parameters.population_counts)).toEqual([
      ["year", "sex", "age", "persons"],
      ...bySexAndAge(80).map(([sex, age]) => [parameters.base_year + 1, sex, age, age < 80 ? 5_000_000 / 160 : 0]),
    ]);
  });

  it("has Gompertz mortality up to one half, and certain death at 120", () => {
    const chance = (age) => (age === 120 ? 1 : Math.min(0.5, 0.00003 * Math.exp(0.095 * age)));
    expect(rows(parameters.death_rates)).toEqual([
      ["sex", "age", "death_probability"],
      ...bySexAndAge(120).map(([sex, age]) => [sex, age, expect.closeTo(chance(age), 14)]),
    ]);
  });

  it("has 1.7 births a woman, on a normal curve with mean 31 and deviation 5", () => {
    const curve = (age) => Math.exp(-((age - 31) ** 2) / 50);
    const total = range(15, 49).reduce((sum, age) => sum + curve(age), 0);
    expect(rows(parameters.fertility_rates)).toEqual([
      ["age", "birth_probability"],
      ...range(15, 49).map((age) => [age, expect.closeTo((1.7 * curve(age)) / total, 14)]),
    ]);
  });
});
