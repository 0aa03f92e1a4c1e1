import { defineUpdate, LIVING, NO_COHORT, NOBODY, type Step, statusOf } from "../../engine/index.js";
import { partner } from "../couples/attributes.js";
import { householdHead, livesWith } from "./attributes.js";

/**
 * A household is a single person or a couple, with all who live with them. Its head is that person, or the older
 * partner. Of two born in the same year it is the man, and then the lower id.
 */
export const heads: Step = defineUpdate({
  name: "households.heads",
  cohorts: { status: LIVING },
  reads: [livesWith, partner],
  writes: [householdHead],
  apply({ cohort, columns, people }) {
    for (let row = cohort.start; row < cohort.end; row++) {
      let top = row;
      let id = columns.id[row];
      let code = cohort.code;
      while (columns.livesWith[top] !== NOBODY) {
        const carer = columns.livesWith[top];
        const carersCode = people.cohortOf(carer);
        // Cohort codes rise with the birth year. A link to anyone but an elder is left for the checks to report.
        if (carersCode === 0 || carersCode >= code) break;
        id = carer;
        code = carersCode;
        top = people.rowOf(carer);
      }
      const other = columns.partner[top];
      if (other !== NOBODY) {
        const othersCode = people.cohortOf(other);
        // So is a partner who is dead or lives elsewhere.
        const isThere = othersCode !== NO_COHORT && statusOf(othersCode) === statusOf(code);
        if (isThere && (othersCode < code || (othersCode === code && other < id))) id = other;
      }
      columns.householdHead[row] = id;
    }
  },
});
