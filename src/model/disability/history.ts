import { defineUpdate, LIVING, type Step } from "../../engine/index.js";
import {
  benefitBeforePension,
  DISABLED,
  degreeBeforePension,
  disabilityDegree,
  disabilityStatus,
  disabilityYear,
  everDisabled,
} from "./attributes.js";
import type { BenefitRules } from "./rules.js";

/** Keeps what later years and the pensions need of a person's benefits. It stands still from the pension age. */
export function benefitHistory({ ages, pensionAgeIn }: BenefitRules): Step {
  return defineUpdate({
    name: "disability.history",
    cohorts: { status: LIVING, ages },
    reads: [disabilityStatus, disabilityDegree],
    writes: [everDisabled, disabilityYear, benefitBeforePension, degreeBeforePension],
    apply({ cohort: { age, start, end }, columns, year }) {
      if (age >= pensionAgeIn(year)) return;
      const { disabilityStatus: now, benefitBeforePension: before } = columns;
      for (let row = start; row < end; row++) {
        if (now[row] !== DISABLED || before[row] === DISABLED) continue;
        columns.everDisabled[row] = 1;
        columns.disabilityYear[row] = year;
      }
      before.set(now.subarray(start, end), start);
      columns.degreeBeforePension.set(columns.disabilityDegree.subarray(start, end), start);
    },
  });
}
