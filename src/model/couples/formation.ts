import { both, type CohortContext, type Columns, defineEvent, NOBODY, type Step } from "../../engine/index.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { studying } from "../education/covariates.js";
import { childCount, youngestChildAge } from "../fertility/covariates.js";
import { MARRIED, maritalStatus, partner, unionWish, WANTS_COHABITATION } from "./attributes.js";
import { formerUnion } from "./covariates.js";
import type { Limits } from "./limits.js";
import { matching } from "./matching.js";

/** Those who live with no partner, but for the married whose spouse lives elsewhere. */
function singles(
  { cohort, columns }: CohortContext<Columns<[typeof partner, typeof maritalStatus], []>>,
  rows: Int32Array,
): number {
  let count = 0;
  for (let row = cohort.start; row < cohort.end; row++) {
    rows[count] = row;
    count += +both(columns.partner[row] === NOBODY, columns.maritalStatus[row] !== MARRIED);
  }
  return count;
}

/** Single women move in with a man, by their age and former union. The man is found afterwards. */
export function formation(files: ParameterFiles, limits: Limits, byEducation: boolean): Step[] {
  const model = files.logit("couples/formation.csv", [formerUnion, studying, childCount, youngestChildAge]);
  const draw = defineEvent({
    name: "couples.formation",
    cohorts: { status: "resident", sex: "female", ages: [limits.youngest_woman, limits.oldest_woman] },
    reads: [...model.reads, partner, maritalStatus],
    writes: [unionWish],
    who: singles,
    probabilities: model.probabilities,
    apply({ columns }, rows) {
      for (const row of rows) columns.unionWish[row] = WANTS_COHABITATION;
    },
  });
  const market = { limits, byEducation, oldestWoman: limits.oldest_woman, men: singles, yearsAgo: (): number => 0 };
  return [draw, matching(files, { name: "couples.matching", ...market })];
}
