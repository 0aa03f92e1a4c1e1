import {
  type CohortContext,
  type Columns,
  defineStep,
  either,
  LIVING,
  NOBODY,
  Scratch,
  type Status,
  type Step,
} from "../../engine/index.js";
import { OLDEST_AGE } from "../../projection/dimensions.js";
import { partner } from "../couples/attributes.js";
import { fail } from "../population/checks.js";
import { AGE_OF_MAJORITY, AGE_OF_OWN_HOME, householdHead, livesWith } from "./attributes.js";
import { sameCountry } from "./relatives.js";

const READS = [livesWith, householdHead, partner] as const;
type Context = CohortContext<Columns<typeof READS, []>>;

const coupleScratch = new Scratch<Int32Array>(Int32Array);

function checkHousemate(context: Context, row: number, other: number): void {
  const { cohort, columns, people } = context;
  if (!sameCountry(cohort.code, people.cohortOf(other)))
    fail(context, row, "shares a home with someone who is dead or in another country", other);
  if (columns.householdHead[people.rowOf(other)] !== columns.householdHead[row])
    fail(context, row, "has another head of household than this housemate", other);
}

function check(context: Context, withAdults: readonly Status[]): void {
  const { cohort, columns } = context;
  const needsCare = cohort.age < AGE_OF_OWN_HOME && withAdults.includes(cohort.status);
  const { id, livesWith, partner, householdHead } = columns;
  const couples = coupleScratch.take(cohort.size);
  let count = 0;
  for (let row = cohort.start; row < cohort.end; row++) {
    if (livesWith[row] !== NOBODY) {
      if (partner[row] !== NOBODY) fail(context, row, "lives both with a partner and with a parent or guardian");
      checkHousemate(context, row, livesWith[row]);
      continue;
    }
    const head = householdHead[row];
    if (head === NOBODY || !either(head === id[row], head === partner[row]))
      fail(context, row, "is in a household that has no head among its members");
    if (needsCare && partner[row] === NOBODY) fail(context, row, "is a child who lives alone");
    couples[count] = row;
    count += +(partner[row] > id[row]);
  }
  for (let at = 0; at < count; at++) checkHousemate(context, couples[at], partner[couples[at]]);
}

/** Each household lives in one country and has one head, and no child is alone in a country that has any adult. */
export const householdCheck: Step = defineStep({
  name: "check.households",
  reads: READS,
  passes: { check },
  async run(driver) {
    const ages = [AGE_OF_MAJORITY, OLDEST_AGE] as const;
    const withAdults = LIVING.filter((status) => driver.cohorts({ status, ages }).length > 0);
    await driver.visit("check", driver.cohorts({ status: LIVING }), withAdults);
  },
});
