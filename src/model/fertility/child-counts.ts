import { birthYearOf, type Columns, defineStep, NO_ROW, type Step } from "../../engine/index.js";
import { newcomers } from "../population/among-entrants.js";
import { children, father, mother, unlinkedChildren, youngestChildYear } from "./attributes.js";

const MOST_CHILDREN = 255;

/** What `countChildren` writes. */
export const childAttributes = [children, youngestChildYear] as const;

/** Adds to the children of the person in this row, if there is one. */
export function countChildren(
  columns: Columns<[], typeof childAttributes>,
  parent: number,
  count: number,
  birthYear: number,
): void {
  if (parent === NO_ROW) return;
  columns.children[parent] = Math.min(MOST_CHILDREN, columns.children[parent] + count);
  columns.youngestChildYear[parent] = Math.max(columns.youngestChildYear[parent], birthYear);
}

/**
 * Counts each person who is new in the model, newborn or entrant, as a child of both parents. A child stays counted
 * after dying or emigrating. Only the links are used, so it makes no difference whether a register or a draw set them.
 */
export const childCounts: Step = defineStep({
  name: "kin.children",
  reads: [mother, father, unlinkedChildren],
  writes: childAttributes,
  run(driver) {
    const { columns, people } = driver;
    for (const id of newcomers(driver)) {
      const row = people.rowOf(id);
      const birthYear = birthYearOf(people.cohortOf(id));
      countChildren(columns, row, columns.unlinkedChildren[row], 0);
      countChildren(columns, people.rowOf(columns.mother[row]), 1, birthYear);
      countChildren(columns, people.rowOf(columns.father[row]), 1, birthYear);
    }
  },
});
