import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { labourIncome, previousLabourIncome, RESIDUALS } from "../earnings/attributes.js";
import { personalResiduals } from "../earnings/personal-residuals.js";
import { earningsRelationOf } from "../earnings/relation.js";
import { smallIncomes } from "../earnings/small-incomes.js";
import { yearlyEarnings } from "../earnings/yearly-earnings.js";
import type { ModelInputs } from "../inputs.js";
import type { Theme } from "../theme.js";
import { working, workShift } from "./attributes.js";
import { CAREER_WRITES, careersOf } from "./careers.js";
import { carriedShifts } from "./carried-shifts.js";
import { workCheck } from "./checks.js";
import { labourForceOf } from "./labour-force.js";
import { work, workModelOf } from "./work.js";
import { closeYear, firstCareers, openYear } from "./year.js";

/**
 * Labour supply and earnings (Andreassen et al. 2020, 6.2-6.3). They are one theme because a register holds only the
 * income, from which work and the career follow.
 */
export function labour(inputs: ModelInputs, files: ParameterFiles): Theme {
  const model = workModelOf(files);
  const labourForce = labourForceOf(files);
  const relation = earningsRelationOf(files);
  const careers = careersOf(files, relation.basicAmount);
  const whoWorks = work(inputs, model, labourForce);
  const incomes = [
    personalResiduals(relation),
    yearlyEarnings(relation),
    smallIncomes(files, labourForce, relation.basicAmount),
  ];
  return {
    name: "labour",
    attributes: [working, ...CAREER_WRITES, workShift, labourIncome, previousLabourIncome, ...RESIDUALS],
    observed: [labourIncome],
    start: [whoWorks, firstCareers(careers), ...incomes],
    prepare: [openYear],
    draws: [carriedShifts(inputs, model, labourForce), whoWorks, ...incomes],
    derive: [closeYear(inputs.baseYear, careers, relation)],
    checks: [workCheck(relation.basicAmount, careers.stableFrom, inputs.register?.lastYears)],
  };
}
