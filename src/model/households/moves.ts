import { defineEvent, LIVING, NOBODY, type Step } from "../../engine/index.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { partner } from "../couples/attributes.js";
import { studying } from "../education/covariates.js";
import { father, mother } from "../fertility/attributes.js";
import { childCount } from "../fertility/covariates.js";
import { isWorking } from "../labour/covariates.js";
import { immigrantBackground } from "../migration/covariates.js";
import { AGE_OF_MAJORITY, AGE_OF_OWN_HOME, householdHead, livesWith } from "./attributes.js";
import { parentAtHand } from "./relatives.js";

/** Those who are still at home after the last of these ages stay until they find a partner or lose the parent. */
export const LEAVING_AGES = [AGE_OF_OWN_HOME, 49] as const;
const RETURNING_AGES = [AGE_OF_MAJORITY, 39] as const;

const COVARIATES = [studying, isWorking, childCount, immigrantBackground] as const;

/** Single persons who live with a parent or guardian move to a home of their own. */
export function leavingHome(files: ParameterFiles): Step {
  const model = files.logit("households/leaving-home.csv", COVARIATES);
  return defineEvent({
    name: "households.leaving_home",
    cohorts: { status: LIVING, ages: LEAVING_AGES },
    reads: [...model.reads, partner],
    writes: [livesWith],
    who({ cohort, columns }, rows) {
      let count = 0;
      for (let row = cohort.start; row < cohort.end; row++) {
        if (columns.livesWith[row] !== NOBODY && columns.partner[row] === NOBODY) rows[count++] = row;
      }
      return count;
    },
    probabilities: model.probabilities,
    apply({ columns }, rows) {
      for (const row of rows) columns.livesWith[row] = NOBODY;
    },
  });
}

/** Single residents move back to a resident parent, but not in the year in which they left. */
export function returningHome(files: ParameterFiles): Step {
  const model = files.logit("households/returning-home.csv", COVARIATES);
  return defineEvent({
    name: "households.returning_home",
    cohorts: { status: "resident", ages: RETURNING_AGES },
    reads: [...model.reads, partner, mother, father, householdHead],
    writes: [livesWith],
    who({ cohort, columns, people }, rows) {
      let count = 0;
      for (let row = cohort.start; row < cohort.end; row++) {
        if (columns.livesWith[row] !== NOBODY || columns.partner[row] !== NOBODY) continue;
        const parent = parentAtHand(columns, people, row, cohort.code);
        if (parent === NOBODY) continue;
        // The heads are still last year's.
        const head = columns.householdHead[row];
        if (head === columns.id[row] || head !== columns.householdHead[people.rowOf(parent)]) rows[count++] = row;
      }
      return count;
    },
    probabilities: model.probabilities,
    apply({ cohort, columns, people }, rows) {
      for (const row of rows) columns.livesWith[row] = parentAtHand(columns, people, row, cohort.code);
    },
  });
}
