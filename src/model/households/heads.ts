import {
  both,
  type CohortContext,
  type Columns,
  defineUpdate,
  either,
  LIVING,
  NOBODY,
  pick,
  type Rows,
  Scratch,
  type Step,
} from "../../engine/index.js";
import { partner } from "../couples/attributes.js";
import { householdHead, livesWith } from "./attributes.js";
import { sameCountry } from "./relatives.js";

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
      const othersCode = people.cohortOf(other);
      const comesFirst = either(othersCode < code, both(othersCode === code, other < id));
      // A partner who is dead or lives elsewhere is left for the checks too.
      columns.householdHead[row] = pick(both(sameCountry(code, othersCode), comesFirst), other, id);
    }
  },
});

const headScratch = new Scratch<Int32Array>(Int32Array);

/** The rows of a cohort's heads of household. The next call overwrites them. */
export function headsIn({ cohort, columns }: CohortContext<Columns<[typeof householdHead], []>>): Rows {
  const rows = headScratch.take(cohort.size);
  let count = 0;
  for (let row = cohort.start; row < cohort.end; row++) {
    rows[count] = row;
    count += +(columns.householdHead[row] === columns.id[row]);
  }
  return rows.subarray(0, count);
}
