import { describe, expect, it } from "vitest";
import { disability } from "../../../dist/src/model/disability/theme.js";
import { count, distinct, inGroup, runTheme, share } from "../../support/benefits.js";

const [NONE, ASSESSED, DISABLED] = [1, 2, 3];
const disabled = { disabilityStatus: DISABLED, disabilityDegree: 100 };
const inState = (status) => (person) => person.disabilityStatus === status;
const run = (groups, options) => runTheme(disability, groups, options);
const unaligned = { exogenous_disability: 0 };
const multinomial = (...rows) => ["outcome,term,coefficient", ...rows];
const stocks = (...rows) => ({ "disability/stocks.csv": ["year,outcome,age,male,female", ...rows] });

describe("transitions between the three states", () => {
  it("follow the file of the state that a person is in", async () => {
    const files = {
      "disability/from-none.csv": multinomial("work_assessment,constant,0", "disabled,constant,-inf"),
      "disability/from-work-assessment.csv": multinomial(`disabled,constant,${Math.log(3)}`),
      "disability/from-disabled.csv": multinomial("work_assessment,constant,-inf", "disabled,degree=50,-inf"),
    };
    const starts = [{}, { disabilityStatus: ASSESSED }, disabled, { ...disabled, disabilityDegree: 50 }];
    const groups = starts.map((start) => ({ age: 40, size: 100, ...start }));
    const { persons } = await run(groups, { files, settings: unaligned });
    const counts = (group) => [NONE, ASSESSED, DISABLED].map((to) => count(inGroup(persons, group), inState(to)));
    expect([0, 1, 2, 3].map(counts)).toEqual([
      [50, 50, 0],
      [20, 20, 60],
      [50, 0, 50],
      [100, 0, 0],
    ]);
  });

  it("meet the stocks of each sex and age group, straight between the years given", async () => {
    const files = stocks(
      ...["2014,disabled,18-49,0.1,0.2", "2018,disabled,18-49,0.3,0.4", "2014,work_assessment,18-49,0.05,0.05"],
      "2000,disabled,50+,0.5,0.6",
    );
    const groups = [30, 45, 55].flatMap((age) => ["male", "female"].map((sex) => ({ age, sex, size: 500 })));
    const { persons } = await run(groups, { files });
    const sharesOf = (sex, isOld, status) =>
      share(
        persons.filter((person) => person.sex === sex && person.birthYear < 1965 === isOld),
        inState(status),
      );
    expect(sharesOf("male", false, DISABLED)).toBeCloseTo(0.2, 2);
    expect(sharesOf("female", false, DISABLED)).toBeCloseTo(0.3, 2);
    expect(sharesOf("female", false, ASSESSED)).toBeCloseTo(0.05, 2);
    expect(sharesOf("female", true, DISABLED)).toBeCloseTo(0.6, 2);
  });

  it("take the job's adjustment after the last aligned year", async () => {
    const files = { "disability/from-none.csv": multinomial("work_assessment,constant,0") };
    const settings = { exogenous_disability: 2015, adjustment_disability: Math.log(2) };
    const { persons } = await run([{ age: 40, size: 100 }], { files, settings });
    expect(count(persons, inState(NONE))).toBe(20);
  });

  it("strike the less educated more often, and spare new immigrants and pensioners", async () => {
    const { persons } = await run([
      { age: 62, size: 1000, completedEducation: 1 },
      { age: 62, size: 1000, completedEducation: 21 },
      { age: 62, size: 200, firstImmigrationYear: 2015 },
      { age: 62, size: 200, pensionYear: 2015 },
    ]);
    const [low, high, ...spared] = [0, 1, 2, 3].map((group) => 1 - share(inGroup(persons, group), inState(NONE)));
    expect(low).toBeGreaterThan(2 * high);
    expect(spared).toEqual([0, 0]);
  });

  it("begin in 1967, and at the age of 18", async () => {
    const groups = [15, 50].map((age) => ({ age, size: 1000 }));
    const { history } = await run(groups, { baseYear: 1965, years: 3, start: true });
    const anyIn = (group) => history.map((persons) => !inGroup(persons, group).every(inState(NONE)));
    expect(anyIn(0)).toEqual([false, false, false, true]);
    expect(anyIn(1)).toEqual([false, false, true, true]);
  });

  it("give a later base year its stocks at once", async () => {
    const files = stocks("2000,disabled,18+,0.25,0.25");
    const { persons } = await run([{ age: 50, size: 400 }], { files, years: 0, start: true });
    expect(count(persons, (person) => person.everDisabled && person.disabilityYear === 2015)).toBe(100);
  });
});

describe("the degree of disability", () => {
  it("is from 50 to 100, mostly full, and never falls", async () => {
    const { history, persons } = await run([{ age: 55, size: 3000, working: 1 }], { years: 2 });
    const recipients = persons.filter(inState(DISABLED));
    expect(distinct(recipients, "disabilityDegree").slice(0, 1)).toEqual([50]);
    expect(share(recipients, (person) => person.disabilityDegree === 100)).toBeGreaterThan(0.6);
    const before = new Map(history[1].map((person) => [person.id, person.disabilityDegree]));
    expect(recipients.filter((person) => person.disabilityDegree < before.get(person.id))).toEqual([]);
  });
});

describe("the end of a benefit", () => {
  it.each([
    [2015, 65, [DISABLED, DISABLED, NONE, NONE]],
    [1968, 68, [DISABLED, DISABLED, NONE, NONE]],
    [1970, 66, [DISABLED, DISABLED, DISABLED, NONE]],
  ])("comes at the pension age: from %i at %i", async (baseYear, age, statuses) => {
    const group = { age, status: "abroad", disabilityStatus: DISABLED, disabilityDegree: 70 };
    const { history, persons } = await run([group], { baseYear, years: 3 });
    expect(history.map(([person]) => person.disabilityStatus)).toEqual(statuses);
    expect(persons[0]).toMatchObject({ everDisabled: 1, benefitBeforePension: DISABLED, degreeBeforePension: 70 });
    expect(persons[0].disabilityYear).toBe(baseYear);
  });

  it("comes for an emigrant's work assessment allowance", async () => {
    const { persons } = await run([{ age: 30, status: "abroad", disabilityStatus: ASSESSED }]);
    expect(persons[0].disabilityStatus).toBe(NONE);
  });
});

describe("the yearly check", () => {
  it.each([
    ["has a benefit at an age or in a year that has none", { age: 67, disabilityStatus: ASSESSED }],
    ["has a benefit at an age or in a year that has none", { age: 17, disabilityStatus: ASSESSED }],
    ["has a degree of disability without being disabled", { age: 40, disabilityDegree: 50 }],
    ["is disabled to an impossible degree", { age: 40, ...disabled, disabilityDegree: 40 }],
    ["is disabled, but marked as never disabled", { age: 40, ...disabled }],
  ])("prints someone who %s", async (fault, person) => {
    await expect(run([person], { only: "checks" })).rejects.toThrow(new RegExp(`person 1 \\(.*\\) ${fault}`));
  });
});

describe("a file of stocks", () => {
  it.each([
    ["the ages 18-40 and 40+ overlap", "2000,disabled,18-40,0.1,0.1", "2000,disabled,40+,0.1,0.1"],
    ["female 18+ sum to more than 1 in 2000", "2000,disabled,18+,0.1,0.7", "2000,work_assessment,18+,0.1,0.4"],
    ['stocks.csv:2: age is "old"', "2000,disabled,old,0.1,0.1"],
    ['stocks.csv:2: outcome is "disable"', "2000,disable,18+,0.1,0.1"],
    ['stocks.csv:2: male is "12"', "2000,disabled,18+,12,0.1"],
    ['stocks.csv:3: year is "2000"', "2000,disabled,18+,0.1,0.1", "2000,disabled,18+,0.2,0.1"],
  ])("is refused: %s", async (message, ...rows) => {
    await expect(run([], { files: stocks(...rows) })).rejects.toThrow(message);
  });
});
