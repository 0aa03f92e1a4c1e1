import { NOBODY, pick } from "../../engine/index.js";
import { defineCovariate } from "../coefficients/covariate.js";
import { immigrationYear } from "../migration/attributes.js";
import { entryYear } from "../population/attributes.js";
import { DIVORCED, MARRIED, maritalStatus, partner, SEPARATED, unionYear, WIDOWED } from "./attributes.js";

export const union = defineCovariate({
  name: "union",
  reads: [partner, maritalStatus],
  values: ["single", "cohabiting", "married"],
  codes({ columns }, rows, out) {
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      const together = pick(columns.maritalStatus[row] === MARRIED, 2, 1);
      out[index] = pick(columns.partner[row] === NOBODY, 0, together);
    }
  },
});

/** How a person came to be single. The separated count as divorced. */
export const formerUnion = defineCovariate({
  name: "former_union",
  reads: [maritalStatus, unionYear],
  values: ["none", "cohabitant", "widowed", "divorced"],
  codes({ columns }, rows, out) {
    for (let index = 0; index < rows.length; index++) {
      const status = columns.maritalStatus[rows[index]];
      if (status === DIVORCED || status === SEPARATED) out[index] = 3;
      else out[index] = status === WIDOWED ? 2 : Number(columns.unionYear[rows[index]] !== 0);
    }
  },
});

/** What there is to dissolve. `apart` is married, but not living with the spouse. */
export const unionStage = defineCovariate({
  name: "stage",
  reads: [partner, maritalStatus],
  values: ["cohabiting", "married", "apart", "separated"],
  codes({ columns }, rows, out) {
    for (let index = 0; index < rows.length; index++) {
      const status = columns.maritalStatus[rows[index]];
      if (status === MARRIED) out[index] = columns.partner[rows[index]] === NOBODY ? 2 : 1;
      else out[index] = status === SEPARATED ? 3 : 0;
    }
  },
});

const LONGEST_UNION = 40;

/** Years since the couple moved in together. An unknown start counts as the longest. */
export const unionDuration = defineCovariate({
  name: "duration",
  reads: [unionYear],
  values: LONGEST_UNION,
  codes({ columns, year }, rows, out) {
    for (let index = 0; index < rows.length; index++)
      out[index] = Math.max(0, Math.min(LONGEST_UNION, year - columns.unionYear[rows[index]]));
  },
});

/** Whether an entrant is one of the base year's residents, or an immigrant of this year. */
export const entry = defineCovariate({
  name: "entry",
  reads: [entryYear, immigrationYear],
  values: ["earlier", "base_year", "arrival"],
  codes({ columns, year }, rows, out) {
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      out[index] = columns.entryYear[row] !== year ? 0 : columns.immigrationYear[row] === year ? 2 : 1;
    }
  },
});
