import { describe, expect, it } from "vitest";
import { familyBirths } from "../../../dist/src/model/fertility/births.js";
import { AGES, GROUPS, SEX_AGES } from "../../../dist/src/projection/dimensions.js";
import { couple, filesWith, inputsWith, man, runFamilies, woman } from "../../support/families.js";

/** Women of 31 give birth with one probability, or with another if they are from country group 3. */
async function born(
  persons,
  { probability, ofGroup3 = probability, share = 0, terms = ["constant,0"], aligned = true },
) {
  const at31 = (value) => new Float64Array(AGES).fill(value, 31, 32);
  const assumptions = {
    birthProbability: GROUPS.map(({ background }) => at31(background === 3 ? ofGroup3 : probability)),
    boyShare: 0.5,
    immigrantFatherShare: [0, share, share, share],
  };
  const year = { assumptions, births: at31(probability), atRisk: new Float64Array(SEX_AGES).fill(1) };
  const inputs = inputsWith(year, { exogenous_fertility: aligned ? -1 : 0 });
  const step = familyBirths(inputs, filesWith({ "fertility/births.csv": terms }));
  const { persons: all, person } = await runFamilies(persons, { year: [step] });
  return all.filter(({ birthYear }) => birthYear === 2001).map((child) => ({ ...child, mum: person(child.mother) }));
}

describe("births in a life course", () => {
  // Odds ratios of 1 and 16 at an average of a half give the probabilities 0.2 and 0.8.
  it.each([true, false])("follow the odds ratios at the projection's level (aligned: %s)", async (aligned) => {
    const women = [woman(30, { count: 1000 }), woman(30, { count: 1000, children: 1 })];
    const children = await born(women, { probability: 0.5, terms: [`children=1,${Math.log(16)}`], aligned });
    expect(Math.abs(children.length - 1000)).toBeLessThanOrEqual(1);
    expect(Math.abs(children.filter(({ mum }) => mum.children === 0).length - 200)).toBeLessThan(50);
  });

  it("keep a country group's fertility, though its women differ from the others", async () => {
    const immigrants = {
      count: 1000,
      background: "immigrant_3",
      firstImmigrationYear: 1990,
      studyStatus: "continuing",
    };
    const options = { probability: 0.1, ofGroup3: 0.3, terms: ["studying=yes,-3"], aligned: false };
    const children = await born([woman(30, { count: 1000 }), woman(30, immigrants)], options);
    expect(Math.abs(children.filter(({ mum }) => mum.background === "immigrant_3").length - 300)).toBeLessThan(58);
  });

  it("have her partner as the father, if that is a man who is old enough", async () => {
    const others = [
      woman(30, { partner: 4 }),
      man(8, { partner: 3 }),
      woman(30, { partner: 6 }),
      woman(50, { partner: 5 }),
    ];
    const children = await born([...couple(1), ...others, woman(30)], { probability: 1 });
    expect(Object.fromEntries(children.map(({ mother, father }) => [mother, father]))).toEqual({
      1: 2,
      3: 0,
      5: 0,
      7: 0,
    });
  });

  it.each([
    [0.25, [5, 0, 0]],
    [0.5, [10, 0, 0]],
    [0.6, [10, 2, 0]],
    [0.9, [10, 5, 3]],
  ])(
    "meet a share of %s born to two immigrants, with immigrant and then unknown fathers first",
    async (share, expected) => {
      const mothers = (count, partner) =>
        woman(30, { count, partner, background: "immigrant_2", firstImmigrationYear: 1990 });
      const persons = [man(30, { background: "immigrant_1" }), man(30), mothers(10, 1), mothers(5, 0), mothers(5, 2)];
      const counted = (await born(persons, { probability: 1, share })).filter(
        ({ background }) => background === "norwegian_born_2",
      );
      expect([1, 0, 2].map((id) => counted.filter(({ father }) => father === id).length)).toEqual(expected);
    },
  );
});
