import { defineUpdate, LIVING, type Step } from "../../engine/index.js";
import { fail } from "../population/checks.js";
import { DISABLED, disabilityDegree, disabilityStatus, everDisabled, NO_BENEFIT } from "./attributes.js";
import { FULL_DEGREE, LEAST_DEGREE } from "./degree.js";
import type { BenefitRules } from "./rules.js";

/** Benefits are had only in the years and at the ages of the scheme, and just the disabled have a degree. */
export function disabilityCheck({ ages: [youngest, oldest], covers }: BenefitRules): Step {
  return defineUpdate({
    name: "check.disability",
    // Everyone passes through the ages on either side, so a benefit outside them is seen.
    cohorts: { status: LIVING, ages: [youngest - 1, oldest + 1] },
    reads: [disabilityStatus, disabilityDegree, everDisabled],
    apply(context) {
      const { cohort, columns, year } = context;
      const covered = covers(year, cohort.age);
      for (let row = cohort.start; row < cohort.end; row++) {
        const status = columns.disabilityStatus[row];
        const degree = columns.disabilityDegree[row];
        if (status === NO_BENEFIT && degree === 0) continue;
        if (status > NO_BENEFIT && !covered) fail(context, row, "has a benefit at an age or in a year that has none");
        if (status !== DISABLED) {
          if (degree !== 0) fail(context, row, "has a degree of disability without being disabled");
        } else if (degree < LEAST_DEGREE || degree > FULL_DEGREE) {
          fail(context, row, "is disabled to an impossible degree");
        } else if (!columns.everDisabled[row]) fail(context, row, "is disabled, but marked as never disabled");
      }
    },
  });
}
