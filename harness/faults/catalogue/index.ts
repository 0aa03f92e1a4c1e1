import type { Fault } from "../fault.js";
import { COUPLES_FAULTS } from "./couples.js";
import { CUMULATIVE_MORTALITY_FAULTS } from "./cumulative-mortality.js";
import { DEMOGRAPHY_FAULTS } from "./demography.js";
import { EDUCATION_FAULTS } from "./education.js";
import { ENGINE_FAULTS } from "./engine.js";
import { HOUSEHOLD_FAULTS } from "./households.js";
import { INCOME_FAULTS } from "./incomes.js";
import { PENSION_FAULTS } from "./pensions.js";
import { REGION_FAULTS } from "./regions.js";
import { REGISTER_FAULTS } from "./register.js";
import { RETIREMENT_FAULTS } from "./retirement.js";
import { WORK_FAULTS } from "./work.js";

/** A theme adds a file of its own, and a line here. */
export const FAULTS: readonly Fault[] = [
  // Keeps the list a line a theme.
  ...ENGINE_FAULTS,
  ...DEMOGRAPHY_FAULTS,
  ...CUMULATIVE_MORTALITY_FAULTS,
  ...COUPLES_FAULTS,
  ...WORK_FAULTS,
  ...EDUCATION_FAULTS,
  ...HOUSEHOLD_FAULTS,
  ...REGION_FAULTS,
  ...INCOME_FAULTS,
  ...RETIREMENT_FAULTS,
  ...PENSION_FAULTS,
  ...REGISTER_FAULTS,
];
