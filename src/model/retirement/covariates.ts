import { defineCovariate } from "../coefficients/covariate.js";
import { pensionYear, retirementYear } from "./attributes.js";

/** `drawing` is drawing a pension without having stopped work; `retired` is having stopped. */
export const retirementState = defineCovariate({
  name: "retirement",
  reads: [pensionYear, retirementYear],
  values: ["none", "drawing", "retired"],
  codes({ columns }, rows, out) {
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      out[index] = columns.retirementYear[row] > 0 ? 2 : Number(columns.pensionYear[row] > 0);
    }
  },
});
