import { defineUpdate, LIVING, type Step } from "../../engine/index.js";
import { earlyTest, FAILED, PASSED } from "../retirement/attributes.js";
import { mayDrawEarly } from "./payments/claim.js";
import { retirementOf, YOUNGEST_PENSIONER } from "./payments/retirement-scope.js";
import { PERSON_ATTRIBUTES, scopeOf } from "./person.js";
import type { PensionSystem } from "./systems.js";

/** The one way in which pensions bear on behaviour: next year, only those who have earned enough can draw early. */
export function feedback(first: PensionSystem): Step {
  return defineUpdate({
    name: "pensions.early_test",
    cohorts: { status: LIVING, ages: [YOUNGEST_PENSIONER, 80] },
    reads: [...PERSON_ATTRIBUTES, ...first.attributes.rights],
    writes: [earlyTest],
    apply(context) {
      const scope = scopeOf(first, context);
      const { cohort, columns } = context;
      const { reformed, earliestAge, normalAge } = scope.cohortRules;
      const age = cohort.age + 1;
      if (!reformed || age < Math.floor(earliestAge) || age >= normalAge) return;
      const retirement = retirementOf(scope);
      for (let row = cohort.start; row < cohort.end; row++) {
        if (columns.oldAgePensionYear[row] > 0) continue;
        columns.earlyTest[row] = mayDrawEarly(retirement, row, Math.max(age, earliestAge), 1) ? PASSED : FAILED;
      }
    },
  });
}
