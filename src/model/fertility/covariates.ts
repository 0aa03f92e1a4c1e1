import { covariateOf, yearsSince } from "../coefficients/covariate.js";
import { children, youngestChildYear } from "./attributes.js";

export const childCount = covariateOf(children, "children", 4);

const GROWN_UP = 18;

/** 18 stands for a grown-up child, or none. */
export const youngestChildAge = yearsSince(youngestChildYear, "youngest_child", GROWN_UP);
