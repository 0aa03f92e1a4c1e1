import { defineUpdate, LIVING, type Step } from "../../engine/index.js";
import type { Rules } from "../../rules/index.js";
import { DISABLED, disabilityDegree, disabilityStatus, NO_BENEFIT } from "../disability/attributes.js";
import { working } from "../labour/attributes.js";
import { sector } from "../sector/attributes.js";
import { disabledSince, lastDegree, onsetAge, privateAfpYears, publicYears } from "./attributes.js";
import { CHOICE_ATTRIBUTES } from "./choices.js";
import { isPublic, PRIVATE_WITH_AFP } from "./person.js";

const HISTORY_BITS = 0x7fff;

/** Remembers what the rules ask about a person's past, once for all systems. `rules` are those of current law. */
export function pensionHistory({ insurance, afp }: Rules): Step {
  return defineUpdate({
    name: "pensions.history",
    cohorts: { status: LIVING, ages: [insurance.firstAge, insurance.lastIncomeAge] },
    reads: [disabilityStatus, disabilityDegree, sector, working, ...CHOICE_ATTRIBUTES],
    writes: [onsetAge, disabledSince, lastDegree, privateAfpYears, publicYears],
    apply({ cohort, columns, year }) {
      const countsForAfp = cohort.age <= afp.lastAccrualAge;
      for (let row = cohort.start; row < cohort.end; row++) {
        const status = columns.disabilityStatus[row];
        if (status === DISABLED) {
          columns.disabledSince[row] ||= year;
          columns.lastDegree[row] = columns.disabilityDegree[row];
        } else if (columns.disabledSince[row] > 0 && columns.oldAgePensionYear[row] === 0) {
          columns.disabledSince[row] = columns.lastDegree[row] = 0;
        }
        if (status !== NO_BENEFIT) columns.onsetAge[row] ||= cohort.age;
        else if (columns.onsetAge[row] > 0 && columns.disabledSince[row] === 0) columns.onsetAge[row] = 0;
        if (!countsForAfp) continue;
        const employer = columns.working[row] ? columns.sector[row] : 0;
        columns.privateAfpYears[row] =
          ((columns.privateAfpYears[row] << 1) | Number(employer === PRIVATE_WITH_AFP)) & HISTORY_BITS;
        columns.publicYears[row] = ((columns.publicYears[row] << 1) | Number(isPublic(employer))) & HISTORY_BITS;
      }
    },
  });
}
