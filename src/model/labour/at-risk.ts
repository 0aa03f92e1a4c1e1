import type { CohortContext, CohortSelection, Columns } from "../../engine/index.js";
import type { retirementYear } from "../retirement/attributes.js";
import type { working } from "./attributes.js";

/** From the youngest age of the labour force survey to the last at which income earns a pension. */
export const WORKING_AGES = [15, 75] as const;

export const OF_WORKING_AGE: CohortSelection = { status: "resident", ages: WORKING_AGES };

/** Someone who retires during the year may have worked in the first part of it. */
export function hadRetired(stopped: number, year: number): boolean {
  return stopped !== 0 && stopped < year;
}

export function notYetRetired(
  { cohort, columns, year }: CohortContext<Columns<[typeof retirementYear], []>>,
  rows: Int32Array,
): number {
  let count = 0;
  for (let row = cohort.start; row < cohort.end; row++)
    if (!hadRetired(columns.retirementYear[row], year)) rows[count++] = row;
  return count;
}

export function workers({ cohort, columns }: CohortContext<Columns<[typeof working], []>>, rows: Int32Array): number {
  let count = 0;
  for (let row = cohort.start; row < cohort.end; row++) {
    rows[count] = row;
    count += columns.working[row];
  }
  return count;
}
