import { NOBODY } from "../../engine/index.js";
import { defineCovariate } from "../coefficients/covariate.js";
import { MARRIED, maritalStatus, partner } from "./attributes.js";

export const union = defineCovariate({
  name: "union",
  reads: [partner, maritalStatus],
  values: ["single", "cohabiting", "married"],
  codes({ columns }, rows, out) {
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      out[index] = columns.partner[row] === NOBODY ? 0 : columns.maritalStatus[row] === MARRIED ? 2 : 1;
    }
  },
});
