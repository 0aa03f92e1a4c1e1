import { expect, it } from "vitest";
import { oldAgePensions } from "../../dist/harness/validate/pensions.js";
import { genderGap, reformOf2011 } from "../../dist/harness/validate/pensions-overview.js";
import { validate } from "../../dist/harness/validate/validate.js";
import { scratch } from "../support/scratch.js";

function figures(topic, table, lines, data = {}) {
  const results = scratch({
    "run.json": JSON.stringify({ status: "complete", parameters: {} }),
    [`tables/${table}.csv`]: lines.join("\n"),
  });
  return validate(results, scratch(data), [topic]).figures.map(({ ours, met }) => [Number(ours.toFixed(6)), met]);
}

it("sets only system 1's old-age pensions at home against the published ones", () => {
  const lines = [
    "year,pension_system,scheme,residence,recipients,expenditure_nominal",
    "2017,1,old_age,resident,1029,111000000",
    ...["2017,1,old_age,abroad", "2017,2,old_age,resident", "2017,1,child,resident"].map((keys) => `${keys},50,50`),
  ];
  const data = {
    "ssb_pensioners_and_income_by_sex.csv": "year,old_age_pensioners\n2017,400\n2017,600",
    "nav_benefit_expenditure.csv": "year,benefit,million_nok\n2017,old_age_pension,100\n2017,other,7",
  };
  expect(figures(oldAgePensions, "pensions", lines, data)).toEqual([
    [1029, true],
    [111, false],
  ]);
});

it.each([
  [29, false],
  [34, true],
  [36, false],
])("takes a cut of %d per cent in 2100 for more than 30: %s", (cut, met) => {
  const rows = ["2050,2,old_age,100", "2050,3,old_age,81", "2100,2,old_age,100", `2100,3,old_age,${100 - cut}`];
  expect(figures(reformOf2011, "pensions", ["year,pension_system,scheme,expenditure", ...rows])).toEqual([
    [19, true],
    [cut, met],
  ]);
});

it("weights the deciles of the gender gap by their pensioners, and counts the steps that narrow it", () => {
  const rows = [57, 69, 69, 84, 86, 89, 90].flatMap((women, step) => [
    `1963,${step + 2},male,3,80,40`,
    `1963,${step + 2},male,1,160,80`,
    `1963,${step + 2},male,0,,`,
    `1963,${step + 2},female,2,${women},46.5`,
    `1964,${step + 2},female,2,1,1`,
  ]);
  const heading = "cohort,pension_system,sex,pensioners,yearly_pension,yearly_pension_after_tax";
  expect(figures(genderGap, "lifetime_pensions", [heading, ...rows])).toEqual([
    ...[43, 31, 31, 16, 14, 11, 10, 7].map((gap, step) => [gap, step !== 2]),
    [6, false],
  ]);
});
