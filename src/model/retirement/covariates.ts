import { OLDEST_AGE } from "../../projection/dimensions.js";
import { type Covariate, covariateOf, defineCovariate, NO_YES } from "../coefficients/covariate.js";
import { sector } from "../sector/attributes.js";
import {
  earlyRetirementYear,
  NOT_DRAWN,
  oldAgePensionYear,
  pensionDegree,
  pensionYear,
  postponement,
  retirementYear,
} from "./attributes.js";
import type { RetirementRules } from "./rules.js";

/** `drawing` is drawing a pension without having stopped work; `retired` is having stopped. */
export const retirementState = defineCovariate({
  name: "retirement",
  reads: [pensionYear, retirementYear],
  values: ["none", "drawing", "retired"],
  codes({ columns }, rows, out) {
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      out[index] = columns.retirementYear[row] > 0 ? 2 : Number(columns.pensionYear[row] > 0);
    }
  },
});

export const pensionDrawn = defineCovariate({
  name: "pension",
  reads: [oldAgePensionYear, earlyRetirementYear],
  values: ["none", "early_retirement", "old_age"],
  codes({ columns }, rows, out) {
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      out[index] = columns.oldAgePensionYear[row] > 0 ? 2 : Number(columns.earlyRetirementYear[row] > 0);
    }
  },
});

export const stoppedWork = defineCovariate({
  name: "retired",
  reads: [retirementYear],
  values: NO_YES,
  codes({ columns }, rows, out) {
    for (let index = 0; index < rows.length; index++) out[index] = Number(columns.retirementYear[rows[index]] > 0);
  },
});

export const withdrawalDegree = covariateOf(pensionDegree, "degree", 100);

/** Age less the person's postponement: someone of 66 who postpones by two years acts as those of 64 once did. */
export const scheduleAge = defineCovariate({
  name: "schedule_age",
  reads: [postponement],
  values: OLDEST_AGE,
  codes({ columns, cohort: { age } }, rows, out) {
    for (let index = 0; index < rows.length; index++) {
      const years = columns.postponement[rows[index]];
      out[index] = years === NOT_DRAWN ? age : Math.max(0, age - years);
    }
  },
});

export function coveredByOldAfp({ oldAfpSectors }: RetirementRules): Covariate<readonly [typeof sector]> {
  return {
    name: "old_afp",
    reads: [sector],
    values: NO_YES,
    codes({ columns, cohort, year }, rows, out) {
      const covered = oldAfpSectors(year, cohort.birthYear);
      for (let index = 0; index < rows.length; index++) out[index] = covered[columns.sector[rows[index]]];
    },
  };
}
