import { defineResidual, type Step } from "../../engine/index.js";
import { SHARE } from "../../projection/defaults/cells.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { hadRetired, OF_WORKING_AGE } from "../labour/at-risk.js";
import { working } from "../labour/attributes.js";
import type { LabourForce } from "../labour/labour-force.js";
import { retirementYear } from "../retirement/attributes.js";
import { labourIncome } from "./attributes.js";
import { readQuantiles } from "./quantiles.js";

/** Some of those who do not work earn less than a basic amount. One uniform number decides both whether and how much. */
export function smallIncomes(files: ParameterFiles, labourForce: LabourForce, basicAmount: number): Step {
  const amountAt = readQuantiles(files.table("earnings/small-incomes.csv"), "basic_amounts", SHARE);
  const largest = Math.ceil(basicAmount) - 1;
  return defineResidual({
    name: "earnings.small_income",
    cohorts: OF_WORKING_AGE,
    reads: [working, retirementYear],
    writes: [labourIncome],
    who({ cohort, columns, year }, rows) {
      let count = 0;
      for (let row = cohort.start; row < cohort.end; row++) {
        rows[count] = row;
        if (!hadRetired(columns.retirementYear[row], year)) count += 1 - columns.working[row];
      }
      return count;
    },
    apply(context, rows, uniforms) {
      const probability = Math.min(1, labourForce.smallEarners(context) / rows.length);
      for (let index = 0; index < rows.length; index++) {
        if (uniforms[index] >= probability) continue;
        const amount = Math.ceil(basicAmount * amountAt(uniforms[index] / probability));
        context.columns.labourIncome[rows[index]] = Math.min(largest, amount);
      }
    },
  });
}
