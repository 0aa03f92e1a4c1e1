import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { scratch } from "../../support/scratch.js";
import { describeWithShared, sharedFile } from "../../support/shared.js";
import { calculated } from "./support.js";

const caseOf = (id) =>
  JSON.parse(readFileSync(sharedFile("rules", "cases.json"), "utf8")).cases.find((each) => each.id === id);
const expectWithin = (value, expected, tolerance) => expect(Math.abs(value - expected)).toBeLessThanOrEqual(tolerance);

describeWithShared("the calculator, on cases computed by others", () => {
  it("gives NAV's pension at 67 for someone born in 1953", () => {
    const { input, expected, tolerance } = caseOf("oldAgePension-1");
    const { step, amount } = calculated({ born: "1953-01", income: input.income });
    expect(step["Final points"]).toBe(expected.finalPoints);
    expectWithin(amount.old_age, expected.basic + expected.supplementary, tolerance);
  });

  it("gives the old system's part of NAV's half pension at 64 years and 4 months", () => {
    const { input, expected, tolerance } = caseOf("oldAgePension-2");
    const { step } = calculated({ born: "1955-01", income: input.income, withdrawal: { age: "64y4m", grade: 50 } });
    expectWithin(step["Old system at the start"], expected.basic + expected.supplementary, tolerance);
  });

  it("gives NAV's pension balance, with years of care", () => {
    const { input, expected, tolerance } = caseOf("pensionBalance-3");
    // Nobody of the new system was old enough in 2010, so the balance is shown by a job that moves an older cohort into it.
    const job = scratch({
      "parameters.con": "no_of_pension_systems 1\n",
      "change_parameters.con": "1 cohort.new_system_share 1\n",
    });
    const { step } = calculated({ born: "1943-04", income: input.income, care: input.careYears }, { job });
    expectWithin(step["Pension balance"], expected.balance["2010-05-01"], tolerance);
  });

  it.each([1, 2, 3, 4])("gives the base of work assessment allowance in case %d", (number) => {
    const { input, expected, tolerance } = caseOf(`workAssessmentBase-${number}`);
    const { step } = calculated(
      { born: 1980, income: input.income, workAssessment: { from: 2023, to: 2024 } },
      { year: 2023 },
    );
    expectWithin(step["Base in G"], expected.baseInG, tolerance);
  });

  it.each([1, 2, 3])("gives the least disability benefit in case %d", (number) => {
    const { input, expected, tolerance } = caseOf(`disabilityMinimum-${number}`);
    const [year, month] = input.date.split("-").map(Number);
    const { amount } = calculated(
      { born: 1970, disability: { from: 2018 } },
      { year, month },
      input.single ? undefined : { born: 1970 },
    );
    expectWithin(amount.disability, expected.annual, tolerance);
  });

  it("gives a widow's allowance, its cut, and her child's pension", () => {
    const lateSpouse = { born: 1978, married: 2005, died: "2024-01" };
    const { step } = calculated(
      { born: 1980, children: [2015], income: { 2024: 500_000 }, lateSpouse },
      { year: 2024, month: 3 },
    );
    expectWithin(step["Adjustment allowance"] / 12, caseOf("adjustmentAllowance-1").expected.monthly, 1);
    expectWithin(step["Cut for income"] / 12, caseOf("adjustmentAllowance-2").expected.monthlyReduction, 1);
    expectWithin(step["Each child's pension"] / 12, caseOf("childPension-4").expected.monthlyPerChild, 1);
  });

  it("gives the survivor's pension from before 2024", () => {
    const { expected, tolerance } = caseOf("survivorOld-1");
    const { amount } = calculated(
      { born: 1960, lateSpouse: { born: 1958, married: 1985, died: 2018 } },
      { year: 2019 },
    );
    expectWithin(amount.survivor / 12, expected.monthly, tolerance);
  });

  it.each([3, 5, 8])("gives the tax on wages in case %d", (number) => {
    const { input, expected, tolerance } = caseOf(`incomeTax-${number}`);
    const { taxes } = calculated({ born: 1980, income: { [input.year]: input.wage } }, { year: input.year });
    expectWithin(taxes, expected.ordinaryTax + expected.bracketTax + expected.contribution, tolerance);
  });
});
