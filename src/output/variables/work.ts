import type { CohortContext } from "../../engine/index.js";
import type { ParameterFiles } from "../../model/coefficients/parameter-files.js";
import { labourIncome } from "../../model/earnings/attributes.js";
import { priceBaseOf } from "../../model/earnings/money.js";
import { normalWageOf } from "../../model/earnings/normal-wage.js";
import { completedEducation } from "../../model/education/attributes.js";
import { WORKING_AGES } from "../../model/labour/at-risk.js";
import { labourForceOf, labourForceWeight } from "../../model/labour/labour-force.js";
import { lesser } from "../../rules/index.js";
import { fullTimePayOf } from "../work/count.js";
import { derived } from "./life-course.js";
import type { Context, Named } from "./variable.js";

const isOfWorkingAge = ({ cohort: { age } }: Context): boolean => age >= WORKING_AGES[0] && age <= WORKING_AGES[1];

/** Each person's part of the figures in the table `labour_supply`. */
export function workVariables(files: ParameterFiles): Named[] {
  const { basicAmount } = priceBaseOf(files);
  const { smallIncomeWeight } = labourForceOf(files);
  const normalWage = normalWageOf(files);
  const fullTimePay = fullTimePayOf(files);
  return [
    derived(
      "labour_force",
      "1 for those who work, and a part of that for those with a small income",
      { kind: "number" },
      [labourIncome],
      ({ columns }, rows, out) => {
        for (let index = 0; index < rows.length; index++) {
          const income = columns.labourIncome[rows[index]];
          out[index] = labourForceWeight(income, basicAmount, smallIncomeWeight);
        }
      },
    ),
    derived(
      "man_years",
      "Labour income over the full-time pay of the person's sex, age and education, and at most 1",
      { kind: "number" },
      [labourIncome, completedEducation],
      (context, rows, out) => {
        if (!isOfWorkingAge(context)) return void out.fill(0);
        fullTimePay.odds(context as CohortContext as never, rows, out);
        const wage = normalWage(context.year) * basicAmount;
        const incomes = context.columns.labourIncome;
        for (let index = 0; index < rows.length; index++)
          out[index] = lesser(1, incomes[rows[index]] / (wage * out[index]));
      },
    ),
  ];
}
