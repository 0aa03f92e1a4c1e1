import { defineUpdate, LIVING, NO_ROW, type Step } from "../../engine/index.js";
import { fail } from "../population/checks.js";
import { children, father, mother, unlinkedChildren, youngestChildYear } from "./attributes.js";

/** Nobody's count of children is below what the other attributes show, and both parents have counted a newborn. */
export const childCheck: Step = defineUpdate({
  name: "check.children",
  cohorts: { status: LIVING },
  reads: [children, unlinkedChildren, youngestChildYear, mother, father],
  apply(context) {
    const { cohort, columns, people, year } = context;
    const { id, children, unlinkedChildren, youngestChildYear } = columns;
    for (let row = cohort.start; row < cohort.end; row++) {
      const youngest = youngestChildYear[row];
      if (children[row] < unlinkedChildren[row] || (youngest !== 0 && children[row] === 0))
        fail(context, row, "has more children than are counted");
      if (youngest > year || (youngest !== 0 && youngest <= cohort.birthYear))
        fail(context, row, "has a youngest child with an impossible year of birth");
    }
    if (cohort.age > 0) return;
    for (const links of [columns.mother, columns.father]) {
      for (let row = cohort.start; row < cohort.end; row++) {
        const parent = people.rowOf(links[row]);
        if (parent !== NO_ROW && youngestChildYear[parent] !== year)
          fail(context, parent, "has not counted the newborn", id[row]);
      }
    }
  },
});
