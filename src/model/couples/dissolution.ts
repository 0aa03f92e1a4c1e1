import { defineEvent, LIVING, NOBODY, type Step } from "../../engine/index.js";
import { OLDEST_AGE } from "../../projection/dimensions.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { childCount } from "../fertility/covariates.js";
import { SEPARATED } from "./attributes.js";
import { unionDuration, unionStage } from "./covariates.js";
import type { Limits } from "./limits.js";
import { divorce, endUnion, isWed, unionAttributes } from "./unions.js";

/**
 * By her age and the union's duration, a cohabiting woman breaks up, a married one separates and a separated one
 * divorces. Women abroad do so too, lest a spouse at home be bound for life. No union ends in the year that it began.
 */
export function dissolution(files: ParameterFiles, limits: Limits): Step {
  const model = files.logit("couples/dissolution.csv", [unionStage, unionDuration, childCount]);
  return defineEvent({
    name: "couples.dissolution",
    cohorts: { status: LIVING, sex: "female", ages: [limits.youngest_woman, OLDEST_AGE] },
    reads: model.reads,
    writes: unionAttributes,
    who({ cohort, columns, year }, rows) {
      const { partner, maritalStatus, unionYear } = columns;
      let count = 0;
      for (let row = cohort.start; row < cohort.end; row++) {
        const status = maritalStatus[row];
        const isBound = partner[row] !== NOBODY || isWed(status);
        if (status === SEPARATED || (isBound && unionYear[row] < year)) rows[count++] = row;
      }
      return count;
    },
    probabilities: model.probabilities,
    afterwards(context, rows) {
      for (const row of rows) {
        if (context.columns.maritalStatus[row] === SEPARATED) divorce(context, row);
        else endUnion(context, row);
      }
    },
  });
}
