import { defineUpdate, InvariantError, LIVING, NO_ROW, type Step } from "../../engine/index.js";
import { children, father, mother, unlinkedChildren, youngestChildYear } from "./attributes.js";

/** Nobody's count of children is below what the other attributes show, and both parents have counted a newborn. */
export const childCheck: Step = defineUpdate({
  name: "check.children",
  cohorts: { status: LIVING },
  reads: [children, unlinkedChildren, youngestChildYear, mother, father],
  apply({ cohort, columns, people, year }) {
    const { id, children, unlinkedChildren, youngestChildYear } = columns;
    function fail(row: number, fault: string): never {
      throw new InvariantError(`${people.describe(id[row])} ${fault}`);
    }
    for (let row = cohort.start; row < cohort.end; row++) {
      const youngest = youngestChildYear[row];
      if (children[row] < unlinkedChildren[row] || (youngest !== 0 && children[row] === 0))
        fail(row, "has more children than are counted");
      if (youngest > year || (youngest !== 0 && youngest <= cohort.birthYear))
        fail(row, "has a youngest child with an impossible year of birth");
    }
    if (cohort.age > 0) return;
    for (const links of [columns.mother, columns.father]) {
      for (let row = cohort.start; row < cohort.end; row++) {
        const parent = people.rowOf(links[row]);
        if (parent !== NO_ROW && youngestChildYear[parent] !== year)
          fail(parent, `has not counted the newborn ${people.describe(id[row])}`);
      }
    }
  },
});
