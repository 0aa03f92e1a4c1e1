import { describe, expect, it } from "vitest";
import { defineUpdate } from "../../../dist/src/index.js";
import { EDUCATIONS, LEVEL_OF } from "../../../dist/src/model/education/attributes.js";
import { ALWAYS, code, count, logit, NEVER, runEducation } from "./support.js";

const multinomial = (...rows) => `outcome,term,coefficient\n${rows.join("\n")}\n`;
const LOG_3 = Math.log(3);
const NO_START = { "start.csv": NEVER };
/** Skips the base year's draws, so that the persons start as they are given. */
const asGiven = { replace: () => ({ start: [] }) };
const near = (value, expected) => expect(Math.abs(value - expected)).toBeLessThanOrEqual(1);

describe("starting an education", () => {
  it("deals out the 16-year-olds' fields by their background's odds, and leaves children alone", async () => {
    const others = EDUCATIONS.slice(3, 9).map((label) => `${label},constant,-inf`);
    const files = {
      "first-choice.csv": multinomial(...others, `upper_secondary_general,background=immigrant_3,${LOG_3}`),
    };
    const groups = [
      { age: 15, size: 200 },
      { age: 15, size: 200, background: 3 },
      { age: 14, size: 20 },
    ];
    const [, persons] = await runEducation(groups, { files });
    const general = [persons.slice(0, 200), persons.slice(200, 400), persons.slice(400)].map((some) =>
      count(some, "ongoing", "upper_secondary_general"),
    );
    expect(general).toEqual([100, 150, 0]);
    expect(count(persons, "study", "started")).toBe(250);
  });

  it("gives a level by its odds, whatever the number of its fields, and a field by its odds within the level", async () => {
    const files = {
      "start.csv": ALWAYS,
      "level.csv": multinomial("upper_secondary,constant,-inf", `master,constant,${-LOG_3}`),
      "field.csv": multinomial(`bachelor_nursing,constant,${Math.log(8)}`, "phd,constant,-inf"),
    };
    const [, persons] = await runEducation(
      [{ age: 20, size: 640, completedEducation: code("upper_secondary_general") }],
      { files, ...asGiven },
    );
    near(count(persons, "ongoing", "bachelor_nursing"), 640 * (3 / 4) * (8 / 16));
    near(count(persons, "ongoing", "bachelor_teaching"), 640 * (3 / 4) * (1 / 16));
    near(count(persons, "ongoing", "master_law"), (640 * (1 / 4)) / 9);
  });

  it("is never of a lower level or of one's own education, even if the files allow it, and ends with a doctorate", async () => {
    const files = {
      "start.csv": ALWAYS,
      "level.csv": multinomial("master,constant,0"),
      "field.csv": multinomial("phd,constant,0"),
    };
    const groups = EDUCATIONS.map((_, completedEducation) => ({ age: 30, size: 40, completedEducation }));
    const [, persons] = await runEducation(groups, { files: { ...files, "registration.csv": NEVER }, ...asGiven });
    for (const { completed, completedEducation, ongoingEducation } of persons) {
      if (completed === "phd") expect(ongoingEducation).toBe(0);
      else
        expect(
          ongoingEducation !== completedEducation &&
            LEVEL_OF[ongoingEducation] >= Math.max(2, LEVEL_OF[completedEducation]),
        ).toBe(true);
    }
  });

  it.each([
    ["graduated", ALWAYS, 1],
    ["graduated_recently", ALWAYS, 2],
    ["dropped_out_recently", NEVER, 2],
    ["none", NEVER, 5],
  ])("first sees the history %s in the year that it should", async (history, completion, year) => {
    const files = {
      "completion.csv": completion,
      "drop-out.csv": ALWAYS,
      "start.csv": logit("constant,-40", `history=${history},80`),
    };
    const student = {
      age: 22,
      completedEducation: code("upper_secondary_general"),
      ongoingEducation: code("bachelor_other"),
    };
    const years = await runEducation([student], { files, years: 5, ...asGiven });
    expect(years.findIndex(([{ study }], index) => index > 0 && study === "started")).toBe(year);
  });
});

describe("leaving an education", () => {
  const student = {
    age: 22,
    completedEducation: code("upper_secondary_general"),
    ongoingEducation: code("bachelor_nursing"),
  };

  it("goes through the statuses of Manual M", async () => {
    const files = {
      ...NO_START,
      "drop-out.csv": NEVER,
      "completion.csv": logit("study_years=0-2,-inf", "constant,40"),
    };
    const years = await runEducation([student], { files, years: 4, ...asGiven });
    expect(years.map(([{ study, studyYears, completed }]) => `${study} ${studyYears} ${completed}`)).toEqual([
      "started 1 upper_secondary_general",
      "continuing 2 upper_secondary_general",
      "continuing 3 upper_secondary_general",
      "graduated 0 bachelor_nursing",
      "none 0 bachelor_nursing",
    ]);
  });

  it("draws dropping out among those who do not complete", async () => {
    const files = { ...NO_START, "completion.csv": logit(`constant,${-LOG_3}`), "drop-out.csv": logit("constant,0") };
    const [, persons] = await runEducation([{ ...student, size: 400 }], { files, ...asGiven });
    near(count(persons, "study", "graduated"), 100);
    near(count(persons, "study", "dropped_out"), 150);
    expect(count(persons, "completed", "bachelor")).toBe(count(persons, "study", "graduated"));
  });

  it("follows from emigrating or turning 60, and never lowers a register's education", async () => {
    const files = { ...NO_START, "completion.csv": ALWAYS };
    const groups = [
      { ...student, status: "abroad" },
      { ...student, age: 59 },
      { ...student, age: 40, completedEducation: code("master_law") },
    ];
    const [, persons] = await runEducation(groups, { files, ...asGiven });
    expect(persons.map(({ ongoing, completed }) => `${ongoing} ${completed}`)).toEqual([
      "none upper_secondary_general",
      "none upper_secondary_general",
      "none master_law",
    ]);
  });
});

describe("those with no past", () => {
  const BACHELORS = multinomial("bachelor,constant,40");

  it("have an unknown education only as adult immigrants, until it is registered", async () => {
    const files = {
      ...NO_START,
      "attainment.csv": BACHELORS,
      "registration.csv": logit(`years_of_residence=0,${-LOG_3}`),
    };
    const immigrant = { entryYear: 2000, background: 2, firstImmigrationYear: 2000 };
    const groups = [
      { age: 30, size: 400, ...immigrant },
      { age: 30, size: 50, entryYear: 2000 },
      { age: 10, size: 5, ...immigrant },
    ];
    const [arrived, later] = await runEducation(groups, { files });
    near(count(arrived.slice(0, 400), "completed", "unknown"), 300);
    near(count(later.slice(0, 400), "completed", "bachelor"), 250);
    expect(count(arrived.slice(400), "completed", "bachelor")).toBe(50);
    expect(count(arrived.slice(450), "completed", "lower_secondary")).toBe(5);
  });

  it("include returners who spent their youth abroad, whose education can only rise", async () => {
    const back = (age, emigrationYear, more = {}) => ({ age, emigrationYear, immigrationYear: 2001, ...more });
    const groups = [
      back(26, 1998),
      back(27, 1998),
      back(24, 1999),
      back(26, 1990, { completedEducation: code("master_law") }),
    ];
    const [, persons] = await runEducation(groups, { files: { ...NO_START, "attainment.csv": BACHELORS } });
    expect(persons.map(({ completed }) => completed.split("_")[0])).toEqual(["bachelor", "lower", "lower", "master"]);
  });
});

describe("a register's completed and ongoing education", () => {
  it("give back every other attribute, and the draws carry on from them as if they had made them", async () => {
    const groups = [15, 17, 20, 24].map((age) => ({ age, size: 60, entryYear: 2000 }));
    const drawn = await runEducation(groups, { years: 9 });
    const replace = ({ observed, draws }) => {
      const read = defineUpdate({
        name: "register",
        cohorts: { status: "resident" },
        writes: observed,
        apply({ rows, columns, year }) {
          if (year > 2005) return;
          for (const row of rows)
            for (const { name } of observed) columns[name][row] = drawn[year - 2000][columns.id[row] - 1][name];
        },
      });
      const later = draws.map((step) => ({ ...step, run: (driver) => driver.year > 2005 && step.run(driver) }));
      return { start: [read], draws: [read, ...later] };
    };
    expect(new Set(drawn[5].map(({ study }) => study)).size).toBe(5);
    expect(await runEducation(groups, { years: 9, replace })).toEqual(drawn);
  });
});

describe("the yearly check", () => {
  it.each([
    ["cannot have this education at the age of 17", "completedEducation", code("bachelor_humanities")],
    ["cannot have this education at the age of 17", "completedEducation", 28],
    ["was left waiting for an education to be drawn", "pendingEducation", 2],
    ["has a study status that does not agree", "ongoingEducation", code("phd")],
    ["has a study status that does not agree", "studyStatus", 2],
  ])("prints the person who %s", async (message, name, value) => {
    const replace = () => ({ start: [], derive: [] });
    const run = runEducation([{ age: 17 }, { age: 17, [name]: value }], { years: 0, replace });
    await expect(run).rejects.toThrow(new RegExp(`person 2 \\(resident female born 1983, .*\\) ${message}`));
  });
});
