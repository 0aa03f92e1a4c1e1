import { describe, expect, it } from "vitest";
import { childCheck } from "../../../dist/src/model/fertility/checks.js";
import { kin } from "../../../dist/src/model/fertility/theme.js";
import { SEX_AGES } from "../../../dist/src/projection/dimensions.js";
import { adding, couple, filesWith, inputsWith, man, moving, runFamilies, woman } from "../../support/families.js";

const inputs = inputsWith({ assumptions: { deathProbability: new Float64Array(SEX_AGES) } });

describe("the counts of children", () => {
  it("follow from the links alone for both parents, and keep a child who dies at once", async () => {
    const { derive, checks } = kin(inputs, filesWith());
    const persons = [
      woman(40, { unlinkedChildren: 2 }),
      man(40),
      man(12, { mother: 1, father: 2 }),
      woman(5, { mother: 1 }),
    ];
    const year = [adding([man(0, { father: 2 }), man(9, { mother: 1 })], "newcomers"), moving({ 2001: { 5: "dead" } })];
    const { person, years } = await runFamilies(persons, {
      start: derive,
      year: [...year, ...derive],
      yearEnd: checks,
    });
    expect(years[0].find(({ id }) => id === 2)).toMatchObject({ children: 1, youngestChildYear: 1988 });
    expect(person(1)).toMatchObject({ children: 5, youngestChildYear: 1995 });
    expect(person(2)).toMatchObject({ children: 2, youngestChildYear: 2001 });
  });

  it("of entrants include children outside the model, whom a couple shares", async () => {
    const terms = ["2,sex=female,50", "4,sex=male,50"];
    const { start, derive } = kin(inputs, filesWith({ "fertility/entrant-children.csv": terms }));
    const persons = [...couple(1, "married", { entryYear: 2000 }), man(50, { entryYear: 2000 }), man(50)];
    const { person } = await runFamilies(persons, { start: [...start, ...derive], years: 0 });
    expect([1, 2, 3, 4].map((id) => person(id).children)).toEqual([2, 2, 4, 0]);
  });
});

describe("the check of children", () => {
  it.each([
    ["has more children than are counted", [woman(40, { unlinkedChildren: 2, children: 1 })]],
    ["has more children than are counted", [woman(40, { youngestChildYear: 1990 })]],
    ["has a youngest child with an impossible year", [woman(40, { children: 1, youngestChildYear: 2001 })]],
    ["has not counted the newborn: person 2", [man(40), man(0, { father: 1 })]],
  ])("stops the run and prints the person who %s", async (fault, persons) => {
    await expect(runFamilies(persons, { yearEnd: [childCheck] })).rejects.toThrow(
      new RegExp(`person 1 \\(.*\\) ${fault}`),
    );
  });
});
