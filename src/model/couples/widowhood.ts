import { defineStep, isDead, NO_ROW, NOBODY, type Step } from "../../engine/index.js";
import { WIDOWED } from "./attributes.js";
import { isWed, unionAttributes } from "./unions.js";

/** A death, at home or abroad, widows the spouse, separated or not, and leaves a cohabitant single. */
export const widowhood: Step = defineStep({
  name: "couples.widowhood",
  writes: unionAttributes,
  run({ columns, people, cohorts }) {
    const dead = cohorts({ status: "dead" });
    const survivorOf = (id: number): number => (isDead(people.cohortOf(id)) ? NO_ROW : people.rowOf(id));
    for (const { start, end } of dead) {
      for (let row = start; row < end; row++) {
        const partner = survivorOf(columns.partner[row]);
        if (partner !== NO_ROW) columns.partner[partner] = NOBODY;
        const spouse = isWed(columns.maritalStatus[row]) ? survivorOf(columns.spouse[row]) : NO_ROW;
        if (spouse !== NO_ROW) columns.maritalStatus[spouse] = WIDOWED;
      }
    }
  },
});
