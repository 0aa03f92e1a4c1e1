import { defineUpdate, LIVING, type Step } from "../../engine/index.js";
import { OLDEST_AGE } from "../../projection/dimensions.js";
import { fail } from "../population/checks.js";
import { earlyRetirementYear, FULL_PENSION, oldAgePensionYear, pensionDegree, retirementYear } from "./attributes.js";
import type { RetirementRules } from "./rules.js";

/** Each event lies between the youngest age for it and now, a pension has a degree, and the old AFP ends in time. */
export function retirementCheck({ ages: [youngest], limits }: RetirementRules): Step {
  return defineUpdate({
    name: "check.retirement",
    cohorts: { status: LIVING, ages: [youngest - 1, OLDEST_AGE] },
    reads: [oldAgePensionYear, pensionDegree, earlyRetirementYear, retirementYear],
    apply(context) {
      const { cohort, columns, year } = context;
      const { pensionAge, earliestAge } = limits.in(year);
      const first = cohort.birthYear + youngest;
      for (let row = cohort.start; row < cohort.end; row++) {
        const oldAge = columns.oldAgePensionYear[row];
        const early = columns.earlyRetirementYear[row];
        const degree = columns.pensionDegree[row];
        if (isOutside(oldAge, first, year) || (oldAge === year && cohort.age < earliestAge))
          fail(context, row, "began the old-age pension in an impossible year");
        if (isOutside(early, first, oldAge || year)) fail(context, row, "took the old AFP in an impossible year");
        if (isOutside(columns.retirementYear[row], first, year))
          fail(context, row, "stopped working in an impossible year");
        if (oldAge > 0 !== degree > 0 || degree > FULL_PENSION)
          fail(context, row, "has a degree of withdrawal that does not fit the old-age pension");
        if (early > 0 && oldAge === 0 && cohort.age >= pensionAge)
          fail(context, row, "has the old AFP beyond the pension age");
      }
    },
  });
}

/** A year of 0 means that the event has not happened. */
function isOutside(year: number, first: number, last: number): boolean {
  return year !== 0 && (year < first || year > last);
}
