import { describe, expect, it } from "vitest";
import { retirement } from "../../../dist/src/model/retirement/theme.js";
import { distinct, inGroup, runTheme, share } from "../../support/benefits.js";

const [WITHOUT_AFP, WITH_AFP, STATE] = [1, 2, 3];
const run = (groups, options) => runTheme(retirement, groups, options);

/** The ages at which an event first and last happened in a cohort that is followed from 61 to 75. */
function agesOf(persons, name) {
  const years = distinct(persons, name).filter(Boolean);
  return years.length > 0 ? [years[0], years.at(-1)].map((year) => year - persons[0].birthYear) : [];
}

async function cohort(birthYear, traits, options) {
  const { persons } = await run([{ age: 61, size: 200, ...traits }], {
    baseYear: birthYear + 61,
    years: 14,
    ...options,
  });
  return persons;
}

describe("the old-age pension", () => {
  it.each([
    [1900, 70],
    [1904, 69],
    [1920, 67],
    [1946, 65],
    [1955, 62],
  ])("is first drawn by those born in %i at %i", async (birthYear, age) => {
    const persons = await cohort(birthYear, { sector: WITHOUT_AFP });
    expect(agesOf(persons, "oldAgePensionYear")[0]).toBe(age);
    expect(distinct(persons, "pensionDegree")).toEqual([100]);
  });

  it.each([2, 3])("takes over from benefit %i at 67, in full", async (benefitBeforePension) => {
    const persons = await cohort(1955, { sector: STATE, benefitBeforePension });
    expect(agesOf(persons, "pensionYear")).toEqual([67, 67]);
  });

  it("is drawn by emigrants too, who get no old AFP", async () => {
    const persons = await cohort(1955, { sector: STATE, status: "abroad" });
    expect(distinct(persons, "earlyRetirementYear")).toEqual([0]);
    expect(share(persons, (person) => person.pensionYear > 0 && person.pensionYear <= 1955 + 68)).toBeGreaterThan(0.8);
  });

  it("starts on arrival for an immigrant beyond the last age", async () => {
    const { persons } = await run([{ age: 80 }]);
    expect(persons[0]).toMatchObject({ pensionYear: 2016, retirementYear: 2016, pensionDegree: 100 });
  });

  it("can be partial from 2011, and not before", async () => {
    const degreesFrom = async (baseYear) =>
      distinct((await run([{ age: 66, size: 3000, sector: WITHOUT_AFP }], { baseYear })).persons, "pensionDegree");
    expect(await degreesFrom(2009)).toEqual([0, 100]);
    expect(await degreesFrom(2010)).toEqual([0, 20, 40, 50, 60, 80, 100]);
  });
});

describe("the old AFP", () => {
  it.each([
    [1922, WITH_AFP, []],
    [1923, WITH_AFP, [66, 66]],
    [1925, STATE, [65, 66]],
    [1930, STATE, [64, 66]],
    [1936, WITH_AFP, [62, 66]],
    [1936, WITHOUT_AFP, []],
    [1947, WITH_AFP, [62, 63]],
    [1962, STATE, [62, 66]],
    [1963, STATE, []],
  ])("is taken by those born in %i in sector %i at the ages %j", async (birthYear, sector, ages) => {
    expect(agesOf(await cohort(birthYear, { sector }), "earlyRetirementYear")).toEqual(ages);
  });

  it("ends work, counts as the first pension, and gives way to the old-age pension at 67", async () => {
    const early = (await cohort(1955, { sector: STATE })).filter((person) => person.earlyRetirementYear > 0);
    expect(agesOf(early, "oldAgePensionYear")).toEqual([67, 67]);
    for (const person of early)
      expect([person.pensionYear, person.retirementYear]).toEqual(Array(2).fill(person.earlyRetirementYear));
  });
});

describe("stopping work", () => {
  it("happens from 62 to 75, and often years after the pension has begun", async () => {
    const persons = await cohort(1955, { sector: WITH_AFP, sex: "male" });
    expect(agesOf(persons, "retirementYear")).toEqual([62, 75]);
    expect(distinct(persons, "retirementYear")).not.toContain(0);
    expect(share(persons, (person) => person.retirementYear > person.pensionYear + 1)).toBeGreaterThan(0.5);
  });
});

describe("the base year's old", () => {
  it("have a past under the rules of their time", async () => {
    const groups = [95, 74].map((age) => ({ age, size: 200, sector: WITH_AFP }));
    const { persons } = await run(groups, { baseYear: 1995, years: 0, start: true });
    expect(agesOf(inGroup(persons, 0), "pensionYear")).toEqual([70, 70]);
    expect(agesOf(inGroup(persons, 1), "pensionYear")[0]).toBe(67);
  });

  it("have drawn as often as the yearly probabilities add up to", async () => {
    const files = { "retirement/withdrawal.csv": ["term,coefficient", `constant,${Math.log(1 / 4)}`] };
    const { persons } = await run([{ age: 64, size: 5000 }], { baseYear: 2020, years: 0, start: true, files });
    expect(share(persons, (person) => person.oldAgePensionYear === 2018)).toBeCloseTo(0.2, 2);
    expect(Math.abs(share(persons, (person) => person.oldAgePensionYear === 0) - 0.8 ** 3)).toBeLessThan(0.015);
  });
});

describe("the yearly check", () => {
  const drawing = (oldAgePensionYear) => ({ oldAgePensionYear, pensionDegree: 100 });
  it.each([
    ["began the old-age pension in an impossible year", { age: 70, ...drawing(2001) }],
    ["began the old-age pension in an impossible year", { age: 65, ...drawing(2000) }],
    ["took the old AFP in an impossible year", { age: 70, ...drawing(1997), earlyRetirementYear: 1998 }],
    ["stopped working in an impossible year", { age: 61, retirementYear: 2000 }],
    ["has a degree of withdrawal that does not fit", { age: 70, pensionDegree: 50 }],
    ["has the old AFP beyond the pension age", { age: 67, earlyRetirementYear: 1998 }],
  ])("prints someone who %s", async (fault, person) => {
    await expect(run([person], { baseYear: 2000 })).rejects.toThrow(new RegExp(`person 1 \\(.*\\) ${fault}`));
  });
});

describe("a file of age limits", () => {
  it.each([
    ['age-limits.csv:2: earliest_age is "68", but must be from 51 to 67', "2000,67,68,70,"],
    ['age-limits.csv:2: latest_age is "66"', "2000,67,62,66,"],
    ['age-limits.csv:3: year is "1990", but the years must rise', "2000,67,62,70,", "1990,67,62,70,62"],
  ])("is refused: %s", async (message, ...rows) => {
    const files = { "retirement/age-limits.csv": ["year,pension_age,earliest_age,latest_age,afp_age", ...rows] };
    await expect(run([], { files })).rejects.toThrow(message);
  });
});
