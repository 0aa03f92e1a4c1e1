import { type CohortContext, type Columns, defineAttribute } from "../../engine/index.js";

export const entryYear = defineAttribute({
  name: "entryYear",
  type: "int16",
  unit: "year",
  description: "When the person entered the model with no past, in the base year or as an immigrant; 0 if born in it",
});

/** As a step's `who`: those who entered in this year, and need a past made up for them. */
export function entrants(
  { cohort, columns, year }: CohortContext<Columns<[typeof entryYear], []>>,
  rows: Int32Array,
): number {
  let count = 0;
  for (let row = cohort.start; row < cohort.end; row++) if (columns.entryYear[row] === year) rows[count++] = row;
  return count;
}
