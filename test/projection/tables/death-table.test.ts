import { describe, expect, it } from "vitest";
import { singleAgeRates } from "../../../src/projection/tables/single-age-rates.js";
import { bySexAndAge, csv, prepare, range, sum } from "../example-tables.js";

const hazard = (age) => 1 / (1 + Math.exp(11 - 0.11 * age));
const STEPS = 200;

/** Survivors and years lived at each age, by small steps through a hazard that is a function of exact age. */
function lifeTable(hazardAt) {
  let alive = 1;
  return range(0, 119).map((age) => {
    const entering = alive;
    let lived = 0;
    for (let step = 0; step < STEPS; step++) {
      const half = Math.exp(-hazardAt(age + (step + 0.5) / STEPS) / STEPS / 2);
      lived += (alive * half) / STEPS;
      alive *= half * half;
    }
    return { deaths: entering - alive, lived };
  });
}
const rateOf = (ages) => sum(ages.map(({ deaths }) => deaths)) / sum(ages.map(({ lived }) => lived));
const TRUTH = lifeTable(hazard);
const trueRate = (first, last = first) => rateOf(TRUTH.slice(first, last + 1));
const trueProbability = (age) => 1 - TRUTH[age].lived / TRUTH[age - 1].lived;

const read = (header, ages, figure) => prepare({ deathRates: csv(header, bySexAndAge(ages, figure)) });
const probabilities = (...table) => read(...table).assumptionsOf(2001).deathProbability;
const worstError = (found, ages) => Math.max(...ages.map((age) => Math.abs(found[age] / trueProbability(age) - 1)));
const RATES = "sex,age,death_rate";

describe("death rates", () => {
  it("give, under a constant hazard, its probability at every age from 2", () => {
    const found = probabilities(RATES, range(0, 100), () => 0.02);
    for (const age of range(2, 119)) expect(found[age]).toBeCloseTo(1 - Math.exp(-0.02), 10);
    expect(found[120]).toBe(1);
  });

  it("give the probabilities of a cohort that lives through a rising hazard", () => {
    expect(
      worstError(
        probabilities(RATES, range(0, 110), (age) => trueRate(age, age === 110 ? 119 : age)),
        range(2, 119),
      ),
    ).toBeLessThan(0.005);
  });

  it("put most infant deaths in the year of birth, and the rest in the next", () => {
    // For boys with m = 0.01 the mean age at death is 0.1293355, so q = 0.01 / 1.008706645.
    const found = probabilities(RATES, range(0, 100), (age) => (age === 0 ? 0.01 : 0));
    expect(found[0]).toBeCloseTo(0.8706645 * 0.009913685, 9);
    expect(1 - (1 - found[0]) * (1 - found[1])).toBeCloseTo(0.009913685, 9);
    expect(sum(found.subarray(2, 120))).toBe(0);
  });

  it("are recovered from five-year groups", () => {
    const starts = [0, 1, ...range(1, 20).map((group) => 5 * group)];
    const rate = (first) => trueRate(first, (starts[starts.indexOf(first) + 1] ?? 120) - 1);
    expect(worstError(probabilities("sex,age_start,mx", starts, rate), range(6, 119))).toBeLessThan(0.01);
  });

  it.each([
    ["a marked open group", "85+", trueRate(85, 119)],
    ["an open group with no mark", 85, trueRate(85, 119)],
    ["a single last age", 85, trueRate(85)],
  ])("continue to 119 from %s", (_, label, rate) => {
    const found = probabilities(RATES, [...range(0, 84), label], (age) => (age === label ? rate : trueRate(age)));
    expect(worstError(found, range(80, 119))).toBeLessThan(0.005);
  });

  it.each([0.3, 0.7, 6])("rise within an open group, and keep its rate of %d", (rate) => {
    const ages = [...range(0, 99).map((age) => ({ first: age, last: age })), { first: 100, last: Infinity }];
    const rates = singleAgeRates(ages, [...range(0, 99).map((age) => trueRate(age)), rate]);
    expect(range(101, 119).every((age) => rates[age] > rates[age - 1])).toBe(true);
    expect(rateOf(lifeTable((age) => (age < 100 ? 0 : rates[Math.floor(age)])).slice(100)) / rate).toBeCloseTo(1, 3);
  });

  it("follow the curve where the oldest have an empty rate or none died", () => {
    const inputs = read(RATES, range(0, 110), (age) => (age > 107 ? "" : age > 105 ? 0 : trueRate(age)));
    expect(worstError(inputs.assumptionsOf(2001).deathProbability, range(100, 119))).toBeLessThan(0.005);
    expect(inputs.provenance).toEqual([
      expect.objectContaining({ name: "death_rates at the oldest ages", basis: "fitted" }),
    ]);
    expect(inputs.warnings).toEqual([]);
  });

  it("warn of a missing rate below 100, and of a table that ends early", () => {
    expect(read(RATES, range(0, 100), (age) => (age === 95 ? ".." : 0.1)).warnings).toEqual([
      expect.stringMatching(/csv:97: the rate is missing/),
    ]);
    expect(read(RATES, range(0, 79), () => 0.1).warnings).toEqual([expect.stringMatching(/ends at age 79/)]);
  });
});

describe("death probabilities", () => {
  it("are taken bit for bit, but are 1 at 120", () => {
    const given = (age, sex) => hazard(age) / (sex === "male" ? 1 : 3);
    const expected = bySexAndAge(range(0, 120), (age, sex) => (age === 120 ? 1 : given(age, sex))).map((row) => row[2]);
    expect([...probabilities("sex,age,death_probability", range(0, 120), given)]).toEqual(expected);
  });

  it("hold for both sexes in a table with no sex, and beyond the last age", () => {
    const found = prepare({ deathRates: "age,death_probability\n0-49,0.1\n50-99,0.2" }).assumptionsOf(
      2001,
    ).deathProbability;
    expect([49, 50, 119, 121 + 49, 121 + 119].map((cell) => found[cell])).toEqual([0.1, 0.2, 0.2, 0.1, 0.2]);
  });
});
