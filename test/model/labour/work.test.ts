import { describe, expect, it } from "vitest";
import { BASIC_AMOUNT, file, participation, runWork, shareWorking, terms } from "./support.js";

const DISABLED = 3;
const logistic = (logit) => 1 / (1 + Math.exp(-logit));

describe("aligned work", () => {
  it("follows participation by sex, age and year, between the knots too", async () => {
    const schedule = ["2000,0,0.9,0.1", "2000,40,0.9,0.5", "2004,0,0.5,0.5", "2004,40,0.5,0.9"];
    const { persons } = await runWork({
      files: { ...participation(0), "labour/participation.csv": file("year,age,male,female", ...schedule) },
      size: 1000,
      years: 2,
    });
    const workers = (sex) => persons.filter((person) => person.sex === sex && person.working).length;
    expect(Math.abs(workers("male") - 700)).toBeLessThanOrEqual(1);
    expect(Math.abs(workers("female") - (300 + (400 * 22) / 40))).toBeLessThanOrEqual(1);
  });

  it("leaves a share of the labour force to small incomes, which count in part", async () => {
    const { persons, tables } = await runWork({
      files: { ...participation(0.6), "labour/marginal-workers.csv": terms(`constant,${Math.log(1 / 3)}`) },
      size: 1000,
    });
    const small = persons.filter(({ labourIncome }) => labourIncome > 0 && labourIncome < BASIC_AMOUNT);
    expect(shareWorking(persons)).toBeCloseTo(0.45, 2);
    expect(small.length / persons.length).toBeCloseTo(0.15 / 0.6, 2);
    const [, , residents, labourForce] = tables.get("labour_supply").at(-1);
    expect(labourForce / residents).toBeCloseTo(0.6, 2);
  });

  it("lets people work in the year of retiring and not later, and gives emigrants nothing", async () => {
    const { years } = await runWork({
      files: participation(1),
      years: 2,
      before(columns, row, { year, cohort, rows, move }) {
        if (year !== 2001) return;
        if (cohort.sex === "male") columns.retirementYear[row] = year;
        else if (row === cohort.start) move(rows.slice(0, 30), "abroad");
      },
    });
    const earners = (persons, sex) => persons.filter((person) => person.sex === sex && person.labourIncome > 0);
    expect(years.map((persons) => earners(persons, "male").length)).toEqual([100, 100, 0]);
    expect(years.map((persons) => earners(persons, "female").length)).toEqual([100, 70, 70]);
  });
});

describe("work after the last aligned year", () => {
  // The coefficients alone would give 12 %, and nothing like the 20 % of the young or the 80 % of the older.
  const byAge = ["2000,0,0.2,0.2", "2000,27,0.2,0.2", "2000,28,0.8,0.8"];
  const files = {
    ...participation(0),
    "labour/participation.csv": file("year,age,male,female", ...byAge),
    "labour/work.csv": terms("constant,-2", "benefit=disabled,-1"),
  };
  const common = { files, size: 200, ages: 8, years: 5 };
  const aged = (persons, year, age) => persons.filter(({ birthYear }) => year - birthYear === age);

  it("keeps the level of each age, while the cohorts move on", async () => {
    const { persons, alignments } = await runWork({ ...common, set: { exogenous_work: 2003 } });
    expect(Math.max(...alignments.get("work").map(({ year }) => year))).toBe(2003);
    expect(shareWorking(aged(persons, 2005, 27))).toBeCloseTo(0.2, 2);
    expect(shareWorking(aged(persons, 2005, 28))).toBeCloseTo(0.8, 2);
  });

  it("responds to a covariate and to adjustment_work by their coefficients", async () => {
    const { persons } = await runWork({
      ...common,
      set: { exogenous_work: 2003, adjustment_work: 0.3 },
      before(columns, row, { year }) {
        if (year > 2003) columns.disabilityStatus[row] = DISABLED;
      },
    });
    expect(shareWorking(aged(persons, 2005, 28))).toBeCloseTo(logistic(Math.log(4) - 1 + 0.3), 2);
  });

  it("is left to the coefficients if only the base year is aligned", async () => {
    const { years } = await runWork({ ...common, years: 1, set: { exogenous_work: 1990 } });
    expect(shareWorking(years[0])).toBeCloseTo(0.2, 2);
    expect(shareWorking(years[1])).toBeCloseTo(logistic(-2), 2);
  });
});
