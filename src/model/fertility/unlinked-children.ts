import { defineChoice, defineStep, NOBODY, type Step, sexOf } from "../../engine/index.js";
import { OLDEST_AGE } from "../../projection/dimensions.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { partner } from "../couples/attributes.js";
import { entry, formerUnion, union } from "../couples/covariates.js";
import { readLimits } from "../couples/limits.js";
import { amongEntrants, newcomers } from "../population/among-entrants.js";
import { entrants, entryYear } from "../population/attributes.js";
import { unlinkedChildren } from "./attributes.js";

const COUNTS = ["0", "1", "2", "3", "4"];

/** Adult entrants draw a number of children who are not linked to them, being grown up or left behind. */
export function entrantChildren(files: ParameterFiles): Step {
  const model = files.multinomial("fertility/entrant-children.csv", COUNTS, [entry, union, formerUnion]);
  return amongEntrants(
    defineChoice({
      name: "kin.entrant_children",
      cohorts: { status: "resident", ages: [readLimits(files).youngest_woman, OLDEST_AGE] },
      reads: model.reads,
      writes: [unlinkedChildren],
      who: entrants,
      outcomes: COUNTS,
      probabilities: model.probabilities,
      apply({ columns }, rows, counts) {
        for (let index = 0; index < rows.length; index++) columns.unlinkedChildren[rows[index]] = counts[index];
      },
    }),
  );
}

/** A man who enters with a partner has her number of such children. */
export const sharedChildren: Step = defineStep({
  name: "kin.shared_children",
  reads: [partner, entryYear],
  writes: [unlinkedChildren],
  run(driver) {
    const { columns, people, year } = driver;
    for (const id of newcomers(driver)) {
      const row = people.rowOf(id);
      if (columns.partner[row] === NOBODY || sexOf(people.cohortOf(id)) !== "male") continue;
      const hers = people.rowOf(columns.partner[row]);
      if (columns.entryYear[hers] === year) columns.unlinkedChildren[row] = columns.unlinkedChildren[hers];
    }
  },
});
