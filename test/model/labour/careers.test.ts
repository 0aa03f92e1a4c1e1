import { describe, expect, it } from "vitest";
import { BASIC_AMOUNT, participation, runWork } from "./support.js";

const CONTINUING = 2;

/** The career in each year from 2000 of someone who is then 20, and has these incomes in basic amounts. */
async function career(incomes, before = undefined) {
  const { years } = await runWork({
    size: 1,
    years: incomes.length - 1,
    observedUntil: 3000,
    observed: (_, year) => incomes[year - 2000] * BASIC_AMOUNT,
    before,
  });
  return (name) => years.map((persons) => persons.find(({ sex }) => sex === "male")[name]);
}

describe("a career", () => {
  it("counts the years with at least one basic amount, and the years since the last", async () => {
    const of = await career([1, 0.999, 0, 5, 5, 0]);
    expect(of("working")).toEqual([1, 0, 0, 1, 1, 0]);
    expect(of("seniority")).toEqual([1, 1, 1, 2, 3, 3]);
    expect(of("yearsOutOfWork")).toEqual([0, 1, 2, 0, 0, 1]);
  });

  it("is stable until the first year from 23 without work, and never again", async () => {
    expect((await career([0, 0, 0, 5, 0, 5]))("stableCareer")).toEqual([1, 1, 1, 1, 0, 0]);
    expect((await career([5, 5, 5, 0, 5]))("stableCareer")).toEqual([1, 1, 1, 0, 0]);
  });

  it("stays stable through years of study", async () => {
    const of = await career([0, 0, 0, 0, 0, 0], (columns, row, { year }) => {
      columns.studyStatus[row] = year < 2005 ? CONTINUING : 1;
    });
    expect(of("stableCareer")).toEqual([1, 1, 1, 1, 1, 0]);
  });

  it("is not stable for someone who was abroad at 23 or later", async () => {
    const arrivingIn = (arrival) =>
      career([5, 5, 5, 5, 5], (columns, row) => {
        columns.immigrationYear[row] = arrival;
      });
    expect((await arrivingIn(2003))("stableCareer").at(-1)).toBe(1);
    expect((await arrivingIn(2004))("stableCareer").at(-1)).toBe(0);
  });

  it("is made up in the base year from the income and the years in the country", async () => {
    const { years } = await runWork({
      size: 3,
      ages: 21,
      years: 0,
      observedUntil: 2000,
      observed: (id) => (id % 3 === 0 ? 0 : 5 * BASIC_AMOUNT),
      before(columns, row) {
        if (columns.id[row] % 3 === 2) columns.firstImmigrationYear[row] = 1995;
      },
    });
    const aged40 = (kind) => years[0].find(({ birthYear, id }) => birthYear === 1960 && id % 3 === kind);
    expect(aged40(0)).toMatchObject({ seniority: 10, yearsOutOfWork: 5, stableCareer: 0 });
    expect(aged40(1)).toMatchObject({ seniority: 20, yearsOutOfWork: 0, stableCareer: 1 });
    expect(aged40(2)).toMatchObject({ seniority: 6, yearsOutOfWork: 0, stableCareer: 0 });
  });
});

describe("the yearly check of work", () => {
  const emigrate = (_, row, { cohort, rows, move }) =>
    row === cohort.start && cohort.status === "resident" && move(rows, "abroad");

  it.each([
    ["has an impossible labour income", { labourIncome: Number.NaN }],
    ["must work if and only if", { labourIncome: BASIC_AMOUNT - 1 }],
    ["has impossible numbers of years", { yearsOutOfWork: 1 }],
    ["has impossible numbers of years", { seniority: 7 }],
    ["works after having retired", { retirementYear: 1999 }],
    ["has a labour income while abroad", { labourIncome: 1 }, emigrate],
    ["has a stable career abroad", { stableCareer: 1 }, emigrate],
  ])("prints a person who %s", async (fault, spoilt, before = undefined) => {
    const after = (columns, row) => {
      for (const [name, value] of Object.entries(spoilt)) columns[name][row] = value;
    };
    await expect(runWork({ files: participation(1), size: 2, ages: 5, years: 0, before, after })).rejects.toThrow(
      new RegExp(`check.work.*born 19\\d\\d.* ${fault}`, "s"),
    );
  });
});
