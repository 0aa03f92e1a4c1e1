import { defineUpdate, LIVING, type Step } from "../../engine/index.js";
import type { Rules } from "../../rules/index.js";
import { benefitBeforePension, NO_BENEFIT } from "../disability/attributes.js";
import { working } from "../labour/attributes.js";
import { isPublic, PRIVATE_WITH_AFP, sector } from "../sector/attributes.js";
import { onsetAge, privateAfpYears, publicYears } from "./attributes.js";

const HISTORY_BITS = 0x7fff;

/** Remembers what the rules ask about a person's past, once for all systems. `rules` are those of current law. */
export function pensionHistory({ insurance, afp }: Rules): Step {
  return defineUpdate({
    name: "pensions.history",
    cohorts: { status: LIVING, ages: [insurance.firstAge, insurance.lastIncomeAge] },
    reads: [benefitBeforePension, sector, working],
    writes: [onsetAge, privateAfpYears, publicYears],
    apply({ cohort, columns }) {
      const countsForAfp = cohort.age <= afp.lastAccrualAge;
      for (let row = cohort.start; row < cohort.end; row++) {
        columns.onsetAge[row] =
          columns.benefitBeforePension[row] > NO_BENEFIT ? columns.onsetAge[row] || cohort.age : 0;
        if (!countsForAfp) continue;
        const employer = columns.working[row] * columns.sector[row];
        columns.privateAfpYears[row] =
          ((columns.privateAfpYears[row] << 1) | Number(employer === PRIVATE_WITH_AFP)) & HISTORY_BITS;
        columns.publicYears[row] = ((columns.publicYears[row] << 1) | Number(isPublic(employer))) & HISTORY_BITS;
      }
    },
  });
}
