import { covariateOf, defineCovariate } from "../coefficients/covariate.js";
import { children, youngestChildYear } from "./attributes.js";

export const childCount = covariateOf(children, "children", 4);

const GROWN_UP = 18;

/** 18 stands for a grown-up child, or none. */
export const youngestChildAge = defineCovariate({
  name: "youngest_child",
  reads: [youngestChildYear],
  values: GROWN_UP,
  codes({ columns, year }, rows, out) {
    for (let index = 0; index < rows.length; index++)
      out[index] = Math.min(GROWN_UP, year - columns.youngestChildYear[rows[index]]);
  },
});
