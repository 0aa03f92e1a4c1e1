import { defineUpdate, LIVING, type Step } from "../../engine/index.js";
import { OLDEST_AGE } from "../../projection/dimensions.js";
import { labourIncome } from "../earnings/attributes.js";
import { fail } from "../population/checks.js";
import type { Register } from "../register/register.js";
import { retirementYear } from "../retirement/attributes.js";
import { hadRetired, WORKING_AGES } from "./at-risk.js";
import { seniority, stableCareer, working, yearsOutOfWork } from "./attributes.js";

/**
 * Income, work and career agree with each other, and with where the person lives and retirement. An observed income
 * need not agree with a retirement that was drawn; `lastYears` are those that a register gives of each theme.
 */
export function workCheck(basicAmount: number, stableFrom: number, lastYears: Register["lastYears"] = {}): Step {
  const { labour: lastIncome = 0, retirement: lastRetirement = 0 } = lastYears;
  return defineUpdate({
    name: "check.work",
    cohorts: { status: LIVING, ages: [WORKING_AGES[0], OLDEST_AGE] },
    reads: [working, labourIncome, yearsOutOfWork, seniority, stableCareer, retirementYear],
    apply(context) {
      const { cohort, columns, year } = context;
      const abroad = cohort.status === "abroad";
      const followsRetirement = year > lastIncome || year <= lastRetirement;
      const possibleYears = cohort.age - WORKING_AGES[0] + 1;
      for (let row = cohort.start; row < cohort.end; row++) {
        const income = columns.labourIncome[row];
        const works = columns.working[row];
        const yearsOut = columns.yearsOutOfWork[row];
        if (!(income >= 0 && income < Number.POSITIVE_INFINITY)) fail(context, row, "has an impossible labour income");
        if (works !== Number(income >= basicAmount))
          fail(context, row, "must work if and only if the labour income is at least one basic amount");
        if (works !== Number(yearsOut === 0) || yearsOut + columns.seniority[row] > possibleYears)
          fail(context, row, "has impossible numbers of years in and out of work");
        if (followsRetirement && hadRetired(columns.retirementYear[row], year) && works)
          fail(context, row, "works after having retired");
        if (!abroad) continue;
        if (income > 0) fail(context, row, "has a labour income while abroad");
        if (cohort.age >= stableFrom && columns.stableCareer[row]) fail(context, row, "has a stable career abroad");
      }
    },
  });
}
