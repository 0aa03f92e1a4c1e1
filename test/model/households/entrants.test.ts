import { describe, expect, it } from "vitest";
import { entrantFamilies } from "../../../dist/src/model/households/entrant-families.js";
import { BASE_YEAR } from "../../support/toy.js";
import { act, all, copies, householdFiles, logit, man, woman } from "./world.js";

const EVERYONE = { "entrant-mother.csv": logit("constant,40") };
const ages = (...rows) => ["from_age,to_age,weight,basis", ...rows.map((row) => `${row},assumed`)].join("\n");

function enter(cast, files = EVERYONE, options = {}) {
  const entering = Object.entries(cast).map(([name, person]) => [name, { entryYear: BASE_YEAR, ...person }]);
  return act(Object.fromEntries(entering), [entrantFamilies({ baseYear: BASE_YEAR }, householdFiles(files))], options);
}

const immigrant = (background, firstImmigrationYear = BASE_YEAR) => ({ background, firstImmigrationYear });

describe("an entrant's family", () => {
  it("is a woman of fitting age and background who came in the same year, and her partner", async () => {
    const { after, alignments } = await enter(
      {
        child: man(5, immigrant(2)),
        bornHere: man(3, { background: 6 }),
        unaccompanied: man(5, immigrant(1)),
        mum: woman(30, { ...immigrant(2), partner: "dad" }),
        dad: man(33, immigrant(2)),
        settled: woman(30, immigrant(3, 1990)),
        native: woman(30),
        tooYoung: woman(20, immigrant(1)),
        tooOld: woman(55, { ...immigrant(1), mother: "gone" }),
        gone: woman(90, { status: "dead" }),
        cameBefore: woman(30, { ...immigrant(1, 1999), entryYear: 1999 }),
      },
      { "entrant-mother.csv": logit("age=0-15,40", "age=16+,-inf") },
    );
    expect(after.child).toMatchObject({ mother: "mum", father: "dad", livesWith: "mum" });
    expect(after.bornHere).toMatchObject({ mother: "settled", father: undefined });
    expect(after.unaccompanied.mother).toBeUndefined();
    expect(alignments.get("entrant_mothers")).toMatchObject([{ target: 3, drawn: 2, shortfall: 1 }]);
  });

  it("has no father who was a child at the birth", async () => {
    const { after } = await enter({ child: man(10), mum: woman(35, { partner: "young" }), young: man(22) });
    expect(after.child).toMatchObject({ mother: "mum", father: undefined });
  });

  it("is sought among the returning women who were abroad at the birth", async () => {
    const back = (emigrationYear) =>
      woman(35, { entryYear: 0, immigrationYear: BASE_YEAR, emigrationYear, maritalStatus: 2 });
    const { after } = await enter({
      ...copies(20, { child: man(4) }),
      ...copies(100, { early: back(1990), late: back(1998) }),
    });
    expect(new Set(all(after, "child").map(({ mother }) => mother.replace(/\d+/, "")))).toEqual(new Set(["early"]));
  });

  it("has mothers of each age in proportion to its weight, and no two children of a year from one", async () => {
    const married = (age) => woman(age, { maritalStatus: 2 });
    const cast = { ...copies(400, { child: man(0) }), ...copies(3000, { young: married(20), older: married(30) }) };
    const { after } = await enter(cast, { ...EVERYONE, "entrant-mother-ages.csv": ages("20,20,1", "30,30,3") });
    const mothers = all(after, "child").map(({ mother }) => mother);
    expect(new Set(mothers).size).toBe(400);
    const young = mothers.filter((name) => name.startsWith("young")).length;
    expect(Math.abs(young - 100)).toBeLessThan(4 * Math.sqrt(400 * 0.25 * 0.75));
  });

  it("houses the single of 16 or more at the given odds, and nobody who has a partner", async () => {
    const cast = copies(100, {
      single: man(20),
      paired: man(21, { partner: "her" }),
      her: woman(70),
      a: woman(45),
      b: woman(46),
    });
    const { after } = await enter(cast, {
      "entrant-mother.csv": logit("age=0-29,40", "age=30+,-inf"),
      "entrant-at-home.csv": logit("constant,0"),
    });
    const atHome = (name) => all(after, name).filter(({ livesWith, mother }) => mother && livesWith === mother).length;
    expect([atHome("single"), atHome("paired")]).toEqual([50, 0]);
  });

  it.each([
    ["siblings", { he: man(30, { partner: "she" }), she: woman(28), mum: woman(55) }, 1],
    ["mother and son", { he: man(25, { partner: "she" }), she: woman(50) }, 0],
  ])("never makes partners %s", async (_, cast, links) => {
    const { after } = await enter(cast);
    expect(Object.values(after).filter(({ mother }) => mother).length).toBe(links);
  });

  it("never makes partners aunt and nephew", async () => {
    const cast = { he: man(20, { partner: "she" }), she: woman(35), mum: woman(45), gran: woman(70) };
    const { after } = await enter(cast);
    expect([after.mum.mother, after.she.mother, after.he.mother]).toEqual(["gran", "gran", undefined]);
    expect((await enter({ ...cast, he: man(20) })).after.he.mother).toBe("mum");
  });

  it.each([
    [ages("5,20,1"), /entrant-mother-ages.csv:2: from_age is "5", but must be at least 10/],
    [ages("20,24,1", "24,29,1"), /:3: from_age is "24", but must be at least 25/],
    [ages("20,99,1"), /to_age is "99", but must be from 20 to 60/],
    [ages("20,24,-1"), /weight is "-1", but cannot be negative/],
    [ages("20,24,0"), /no age has a weight above 0/],
  ])("refuses the mothers' ages %j", (text, message) => {
    expect(() => enter({}, { "entrant-mother-ages.csv": text })).toThrow(message);
  });
});
