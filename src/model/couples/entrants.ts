import { defineChoice, type Step } from "../../engine/index.js";
import { OLDEST_AGE } from "../../projection/dimensions.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { immigrantBackground } from "../migration/covariates.js";
import { amongEntrants } from "../population/among-entrants.js";
import { entrants } from "../population/attributes.js";
import {
  DIVORCED,
  maritalStatus,
  NO_WISH,
  UNMARRIED,
  unionWish,
  WANTS_COHABITATION,
  WANTS_MARRIAGE,
  WIDOWED,
} from "./attributes.js";
import { entry } from "./covariates.js";
import type { Limits } from "./limits.js";
import { matching } from "./matching.js";

/** The status that each outcome leaves until a partner is found, and the union that it makes a woman seek. */
const STATES = [
  { label: "unmarried", status: UNMARRIED, wish: NO_WISH },
  { label: "cohabiting", status: UNMARRIED, wish: WANTS_COHABITATION },
  { label: "married", status: UNMARRIED, wish: WANTS_MARRIAGE },
  { label: "widowed", status: WIDOWED, wish: NO_WISH },
  { label: "divorced", status: DIVORCED, wish: NO_WISH },
] as const;

/**
 * The base year's residents, and each year's new immigrants, draw a family status, and the women in unions get partners
 * among those who entered with them. A man draws the status that he has if no woman marries him.
 */
export function entrantUnions(files: ParameterFiles, limits: Limits): Step[] {
  const outcomes = STATES.map(({ label }) => label);
  const model = files.multinomial("couples/entrants.csv", outcomes, [entry, immigrantBackground]);
  const draw = defineChoice({
    name: "couples.entrant_status",
    cohorts: { status: "resident", ages: [limits.youngest_woman, OLDEST_AGE] },
    reads: model.reads,
    writes: [maritalStatus, unionWish],
    who: entrants,
    outcomes,
    probabilities: model.probabilities,
    apply({ columns, cohort }, rows, drawn) {
      for (let index = 0; index < rows.length; index++) {
        const { status, wish } = STATES[drawn[index]];
        columns.maritalStatus[rows[index]] = status;
        if (cohort.sex === "female") columns.unionWish[rows[index]] = wish;
      }
    },
  });
  const pairing = matching(files, {
    name: "couples.entrant_matching",
    limits,
    // Entrants get their education later in the year.
    byEducation: false,
    oldestWoman: OLDEST_AGE,
    men: entrants,
    yearsAgo: (age) => Math.max(0, age - limits.entrant_union_age),
  });
  return [draw, pairing].map(amongEntrants);
}
