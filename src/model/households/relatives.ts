import { both, type Columns, type Directory, NO_COHORT, NOBODY } from "../../engine/index.js";
import type { father, mother } from "../fertility/attributes.js";

const STATUS_BITS = 3;

/** Whether two cohort codes have one status, so that a living person's relative is alive and in the same country. */
export function sameCountry(code: number, other: number): boolean {
  return both(other !== NO_COHORT, (code & STATUS_BITS) === (other & STATUS_BITS));
}

/** The mother if she lives in the country of the cohort `code`, or else the father if he does, or else NOBODY. */
export function parentAtHand(
  columns: Columns<[typeof mother, typeof father], []>,
  people: Directory,
  row: number,
  code: number,
): number {
  if (sameCountry(code, people.cohortOf(columns.mother[row]))) return columns.mother[row];
  return sameCountry(code, people.cohortOf(columns.father[row])) ? columns.father[row] : NOBODY;
}
