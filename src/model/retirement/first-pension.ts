import { defineUpdate, LIVING, type Step } from "../../engine/index.js";
import { OLDEST_AGE } from "../../projection/dimensions.js";
import { earlyRetirementYear, oldAgePensionYear, pensionYear } from "./attributes.js";
import type { RetirementRules } from "./rules.js";

/** The first year with either of the two pensions. */
export function firstPension({ ages }: RetirementRules): Step {
  return defineUpdate({
    name: "retirement.first_pension",
    cohorts: { status: LIVING, ages: [ages[0], OLDEST_AGE] },
    reads: [earlyRetirementYear, oldAgePensionYear],
    writes: [pensionYear],
    apply({ cohort: { start, end }, columns }) {
      const { earlyRetirementYear: early, oldAgePensionYear: oldAge, pensionYear: first } = columns;
      for (let row = start; row < end; row++) first[row] = early[row] || oldAge[row];
    },
  });
}
