import { describe, expect, it } from "vitest";
import { familyEmigration } from "../../../dist/src/model/migration/family-emigration.js";
import { immigration } from "../../../dist/src/model/migration/immigration.js";
import { BACKGROUNDS, GROUPS, groupOf, SEX_AGES, sexAge } from "../../../dist/src/projection/dimensions.js";
import { BASE_YEAR } from "../../support/toy.js";
import { act, all, copies, man, woman } from "../households/world.js";

const bySexAge = (value) => Float64Array.from({ length: SEX_AGES }, (_, cell) => value(cell % (SEX_AGES / 2)));

/** A projection of one year, in which nobody dies. Emigration is aligned only if `rate` is given. */
function inputs({ probability = () => 0, rate, arrivals = [], shift = 0 }) {
  const nobody = new Float64Array(SEX_AGES);
  const schedules = BACKGROUNDS.map((_, background) => bySexAge((age) => probability(age, background)));
  const emigrationProbability = GROUPS.map(({ background }) => schedules[background]);
  const assumptions = { emigrationProbability, deathProbability: nobody, arrivals };
  const year = { assumptions, emigrations: bySexAge(rate ?? (() => 0)), atRisk: bySexAge(() => 1), deaths: nobody };
  const settings = { life_courses: 1, exogenous_emigration: rate ? -1 : 0, adjustment_emigration: shift };
  return { baseYear: BASE_YEAR - 1, sampleSize: 1, settings, projection: [year] };
}

const emigrate = (cast, projection, options) => act(cast, [familyEmigration(inputs(projection))], options);
const isAbroad = ({ status }) => status === "abroad";
const gone = (after, ...names) => names.flatMap((name) => all(after, name)).filter(isAbroad).length;

const FAMILY = {
  mum: woman(35, { partner: "dad" }),
  dad: man(37),
  son: man(8, { livesWith: "mum" }),
  stepchild: woman(17, { livesWith: "dad" }),
  grandchild: man(0, { mother: "stepchild" }),
};
const SINGLES = { he: man(37), she: woman(35) };

describe("emigration with families", () => {
  it("takes partners, children under 18 and the newborn along, and leaves a grown child", async () => {
    const cast = copies(200, { ...FAMILY, grown: man(18, { livesWith: "mum" }) });
    const { after } = await emigrate(cast, { probability: (age) => (age === 18 ? 0 : 0.25) });
    for (const name of Object.keys(FAMILY)) expect(all(after, name).length).toBe(200);
    for (let copy = 0; copy < 200; copy++)
      expect(new Set(Object.keys(FAMILY).map((name) => after[name + copy].status)).size).toBe(1);
    expect([gone(after, "mum"), gone(after, "grown")]).toEqual([50, 0]);
    expect(all(after, "son").filter(isAbroad)[0].emigrationYear).toBe(BASE_YEAR);
  });

  it("lets a child whose mother has just died go with her partner, and keeps one who has nobody", async () => {
    const dead = { status: "dead" };
    const cast = {
      mum: woman(35, { ...dead, partner: "dad" }),
      dad: man(37, { partner: "mum" }),
      son: man(8, { livesWith: "mum" }),
      lone: woman(35, dead),
      orphan: man(0, { mother: "lone" }),
    };
    const { after, alignments } = await emigrate(cast, { probability: () => 1, rate: () => 1 });
    expect([after.dad, after.son, after.orphan].map(isAbroad)).toEqual([true, true, false]);
    expect(alignments.get("emigration").filter(({ shortfall }) => shortfall)).toMatchObject([
      { group: "resident male 0", target: 1, drawn: 0, shortfall: 1 },
    ]);
  });

  it("sends as many children as their own rates give, and fills each adult cohort with those who are alone", async () => {
    const rate = (age) => (age < 18 ? 0.05 : 0.2);
    const { after } = await emigrate(copies(400, { ...FAMILY, ...SINGLES }), { probability: () => 0.1, rate });
    expect(gone(after, "son", "stepchild", "grandchild")).toBe(60);
    expect([gone(after, "mum"), gone(after, "she"), gone(after, "dad"), gone(after, "he")]).toEqual([20, 140, 20, 140]);
  });

  it("makes up with single immigrants for those whom a native partner holds back", async () => {
    const immigrant = { background: 1, firstImmigrationYear: 1995 };
    const cast = copies(1000, {
      husband: man(30, { ...immigrant, partner: "wife" }),
      wife: woman(30),
      single: man(30, immigrant),
      native: man(30),
      she: woman(30, immigrant),
      nativeShe: woman(30),
    });
    const { after } = await emigrate(cast, { probability: (_, background) => (background ? 0.2 : 0.02) });
    // The couples leave at 11 %. Of 3,000 immigrants 600 are to go, and of 3,000 natives 60.
    expect(Math.abs(gone(after, "husband") - 110)).toBeLessThan(4 * Math.sqrt(1000 * 0.11 * 0.89));
    // The couples take 50 natives too many, so next to no single native is to leave; at their own rate 36 would.
    expect(gone(after, "native", "nativeShe")).toBeLessThan(10);
    expect(Object.values(after).filter(isAbroad).length).toBe(660);
  });

  it("keeps a couple of whom one is of an age at which nobody leaves", async () => {
    const cast = copies(100, { wife: woman(68, { partner: "husband" }), husband: man(72), widow: woman(68) });
    const { after } = await emigrate(cast, { probability: (age) => (age < 70 ? 0.2 : 0) });
    expect([gone(after, "wife", "husband"), gone(after, "widow")]).toEqual([0, 40]);
  });

  it("keeps to the total, within a family, where only children are to leave", async () => {
    const { after } = await emigrate(copies(100, FAMILY), { probability: (age) => (age < 18 ? 0.5 : 0) });
    expect(Math.abs(Object.values(after).filter(isAbroad).length - 150)).toBeLessThan(5);
  });

  it("applies adjustment_emigration after the last aligned year", async () => {
    const { after } = await emigrate(copies(100, { ...FAMILY, ...SINGLES }), {
      probability: () => 0.25,
      shift: Math.log(3),
    });
    expect([gone(after, "son"), gone(after, "he")]).toEqual([50, 50]);
  });
});

describe("return migration with families", () => {
  const away = (person) => ({ ...person, status: "abroad", emigrationYear: 1995 });
  const EMIGRANTS = {
    mum: away(woman(35, { partner: "dad" })),
    dad: away(man(37)),
    son: away(man(8, { livesWith: "mum" })),
    he: away(man(37)),
  };

  /** Places for so many returning natives of each sex and age. */
  async function comeBack(cast, places) {
    const profile = new Float64Array(SEX_AGES);
    for (const [sex, age, persons] of places) profile[sexAge(sex, age)] = persons;
    const arrivals = [{ group: groupOf(0, 0), persons: 1, profile }];
    const { after, alignments } = await act(cast, [immigration(inputs({ arrivals }))]);
    const back = Object.keys(EMIGRANTS).map((name) => all(after, name).filter((person) => !isAbroad(person)).length);
    return { after, back, shortfall: alignments.get("return_migration")[0].shortfall };
  }

  it("brings whole families as far as the scarcest place allows, then the single, and reports the rest", async () => {
    const places = [
      ["female", 35, 30],
      ["male", 37, 25],
      ["male", 8, 10],
    ];
    const { after, back, shortfall } = await comeBack(copies(100, EMIGRANTS), places);
    expect(back).toEqual([10, 10, 10, 15]);
    expect(shortfall).toBe(20);
    for (let copy = 0; copy < 100; copy++)
      expect(new Set(["mum", "dad", "son"].map((name) => after[name + copy].immigrationYear)).size).toBe(1);
  });

  it.each([
    [11, [1, 1, 1, 0]],
    [12, [0, 0, 0, 0]],
  ])("lets a child of 8 with no place take one of age %i only within three years", async (age, expected) => {
    const { he, ...family } = EMIGRANTS;
    const { back } = await comeBack(copies(1, family), [
      ["female", 35, 1],
      ["male", 37, 1],
      ["male", age, 1],
    ]);
    expect(back).toEqual(expected);
  });

  it("leaves a family abroad if one member left in this very year", async () => {
    const cast = copies(1, { ...EMIGRANTS, dad: { ...EMIGRANTS.dad, emigrationYear: BASE_YEAR } });
    expect(
      (
        await comeBack(cast, [
          ["female", 35, 1],
          ["male", 37, 1],
          ["male", 8, 1],
        ])
      ).back,
    ).toEqual([0, 0, 0, 1]);
  });
});
