import { describe, expect, it } from "vitest";
import { differentialDeaths } from "../../../dist/src/model/mortality/deaths.js";
import { expectedAgesAtDeath } from "../../../dist/src/model/mortality/expected-ages.js";
import { longevityOfParents } from "../../../dist/src/model/mortality/longevity.js";
import { SEX_AGES, sexAge } from "../../../dist/src/projection/dimensions.js";
import { filesWith, inputsWith, man, runFamilies, woman } from "../../support/families.js";

const table = (probability) => ({ assumptions: { deathProbability: new Float64Array(SEX_AGES).fill(probability) } });

async function survivors(persons, probability, files, settings) {
  const step = differentialDeaths(inputsWith(table(probability), settings), files);
  return (await runFamilies(persons, { year: [step] })).persons;
}

describe("deaths in a life course", () => {
  // Odds ratios of 1 and 16 at an average of a half give the probabilities 0.2 and 0.8.
  it.each([
    ["education=master", { completedEducation: "phd" }, -1],
    ["ever_disabled=yes", { everDisabled: "yes" }, 0],
    ["children=1+", { children: 2 }, 0],
    ["parents_longevity=short", { parentsLongevity: "short" }, 0],
  ])("follow the odds ratio of %s at the projection's level", async (term, trait, exogenous_mortality) => {
    const files = filesWith({ "mortality/deaths.csv": [`${term},${Math.log(16)}`] });
    const alive = await survivors([man(60, { count: 1000, ...trait }), man(60, { count: 1000 })], 0.5, files, {
      exogenous_mortality,
    });
    expect(Math.abs(alive.length - 1000)).toBeLessThanOrEqual(1);
    expect(Math.abs(alive.filter(({ id }) => id <= 1000).length - 200)).toBeLessThan(50);
  });

  it("move by adjustment_mortality once alignment has ended", async () => {
    const settings = { exogenous_mortality: 0, adjustment_mortality: Math.log(3) };
    expect(await survivors([man(60, { count: 1000 })], 0.5, filesWith(), settings)).toHaveLength(250);
  });

  it("spare nobody where the projection's probability is 1", async () => {
    const files = filesWith({ "mortality/deaths.csv": ["children=0,-inf"] });
    expect(await survivors([man(119, { count: 5 })], 1, files)).toEqual([]);
  });

  it("fall with each level of education in the bundled file", async () => {
    const levels = ["lower_secondary", "upper_secondary_general", "bachelor_nursing", "master_law"];
    const persons = levels.map((completedEducation) => man(55, { count: 4000, completedEducation }));
    const alive = await survivors(persons, 0.5, filesWith());
    const counts = levels.map((level) => alive.filter(({ completedEducation }) => completedEducation === level).length);
    for (const level of [1, 2, 3]) expect(counts[level]).toBeGreaterThan(counts[level - 1]);
  });
});

describe("parents' longevity", () => {
  it("expects 1/q more years at a constant probability q", () => {
    expect(expectedAgesAtDeath(table(0.25).assumptions.deathProbability)[sexAge("female", 30)]).toBeCloseTo(34, 8);
  });

  // At q = 0.1 everyone expects ten more years, so a parent who was 30 at the birth expected to die at 40.
  const dead = (person, age) => person(80, { status: "dead_earlier", deathYear: 1920 + age });
  it.each([
    ["average", [dead(woman, 41), dead(man, 41)]],
    ["short", [dead(woman, 32), dead(man, 36)]],
    ["long", [dead(woman, 52), dead(man, 40)]],
    ["very_long", [woman(80), dead(man, 31)]],
  ])("is %s by the mean of the two, with the living at their expected age", async (expected, parents) => {
    const start = [longevityOfParents(inputsWith(table(0.1)), filesWith())];
    const { person } = await runFamilies([...parents, man(50, { mother: 1, father: 2 }), man(50)], { start, years: 0 });
    expect([person(3).parentsLongevity, person(4).parentsLongevity]).toEqual([expected, "unknown"]);
  });

  it("rests on the one parent who is known, and is renewed at every fifth year of age", async () => {
    const step = longevityOfParents(inputsWith(table(0.1)), filesWith());
    const classAfter = async (years) =>
      (await runFamilies([woman(31), man(1, { mother: 1 })], { start: [step], year: [step], years })).person(2)
        .parentsLongevity;
    expect([await classAfter(3), await classAfter(4)]).toEqual(["average", "long"]);
  });
});
