import { defineStep, LIVING, type Step } from "../../engine/index.js";
import { disabilityDegree, disabilityStatus, NO_BENEFIT, WORK_ASSESSMENT } from "./attributes.js";
import type { BenefitRules } from "./rules.js";

/**
 * Both benefits end at the pension age, when the old-age pension takes over. Emigrants keep a disability benefit, and
 * lose a work assessment allowance.
 */
export function endOfBenefits({ ages: [youngest, oldest], pensionAgeIn }: BenefitRules): Step {
  return defineStep({
    name: "disability.end",
    writes: [disabilityStatus, disabilityDegree],
    passes: {
      convert({ cohort: { start, end }, columns }) {
        columns.disabilityStatus.fill(NO_BENEFIT, start, end);
        columns.disabilityDegree.fill(0, start, end);
      },
      leave({ cohort: { start, end }, columns }) {
        const statuses = columns.disabilityStatus;
        for (let row = start; row < end; row++) if (statuses[row] === WORK_ASSESSMENT) statuses[row] = NO_BENEFIT;
      },
    },
    async run(driver) {
      const pensionAge = pensionAgeIn(driver.year);
      await driver.visit("convert", driver.cohorts({ status: LIVING, ages: [pensionAge, oldest + 1] }));
      await driver.visit("leave", driver.cohorts({ status: "abroad", ages: [youngest, pensionAge - 1] }));
    },
  });
}
