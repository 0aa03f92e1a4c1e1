import { defineEvent, NOBODY, type Step } from "../../engine/index.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { childCount } from "../fertility/covariates.js";
import { immigrantBackground } from "../migration/covariates.js";
import { formerUnion, unionDuration } from "./covariates.js";
import type { Limits } from "./limits.js";
import { isWed, marry, unionAttributes } from "./unions.js";

/**
 * Cohabiting women marry their partners, unless either is still married to another. A wedding in the year in which the
 * two moved in together is a direct marriage.
 */
export function wedding(files: ParameterFiles, limits: Limits): Step {
  const model = files.logit("couples/wedding.csv", [unionDuration, formerUnion, childCount, immigrantBackground]);
  return defineEvent({
    name: "couples.wedding",
    cohorts: { status: "resident", sex: "female", ages: [limits.youngest_woman, limits.oldest_woman] },
    reads: model.reads,
    writes: unionAttributes,
    who({ cohort, columns, people }, rows) {
      const { partner, maritalStatus } = columns;
      let count = 0;
      for (let row = cohort.start; row < cohort.end; row++) {
        if (partner[row] === NOBODY || isWed(maritalStatus[row])) continue;
        // His status can be read here, since no pass writes it.
        if (!isWed(maritalStatus[people.rowOf(partner[row])])) rows[count++] = row;
      }
      return count;
    },
    probabilities: model.probabilities,
    afterwards(context, rows) {
      for (const row of rows) marry(context, row);
    },
  });
}
