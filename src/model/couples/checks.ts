import {
  both,
  type CohortContext,
  type Columns,
  defineStep,
  hash,
  isDead,
  LIVING,
  NO_ROW,
  NOBODY,
  pick,
  type Step,
  statusOf,
} from "../../engine/index.js";
import { fail } from "../population/checks.js";
import { MARRIED, UNMARRIED, unionYear } from "./attributes.js";
import { areNearestKin, parentLinks } from "./close-kin.js";
import { isWed, unionAttributes } from "./unions.js";

const reads = [...unionAttributes, unionYear, ...parentLinks] as const;

type Context = CohortContext<Columns<typeof reads, []>>;

/** A number that the link back cancels, if both ends have the same `state`. It is 0 for a link to nobody. */
function signature(id: number, other: number, state: number): number {
  return pick(other === NOBODY, 0, hash(state, id, other) - hash(state, other, id));
}

/** Checks each person's own values, and sums the signatures of the links, so that it need not look at the other end. */
function sumLinks(context: Context): number {
  const { cohort, columns, people, year } = context;
  const { id, partner, spouse, maritalStatus, unionYear } = columns;
  const together = cohort.status === "abroad" ? -2 : -1;
  let sum = 0;
  for (let row = cohort.start; row < cohort.end; row++) {
    const status = maritalStatus[row];
    if (both(spouse[row] !== NOBODY, status === UNMARRIED))
      fail(context, row, "has never married, but has a spouse", spouse[row]);
    const wedTo = pick(isWed(status), spouse[row], NOBODY);
    sum = (sum + signature(id[row], wedTo, status) + signature(id[row], partner[row], together)) | 0;
    if (both(status === MARRIED, both(partner[row] !== NOBODY, partner[row] !== spouse[row])))
      fail(context, row, "is married, but lives with another than the spouse", partner[row]);
    if (unionYear[row] < year || partner[row] === NOBODY) continue;
    if (unionYear[row] > year) fail(context, row, "has a union that has not yet begun");
    const other = people.rowOf(partner[row]);
    if (other !== NO_ROW && areNearestKin(context, row, other))
      fail(context, row, "has moved in with a parent, child or sibling", partner[row]);
  }
  return sum;
}

function followLinks(context: Context): void {
  const { cohort, columns, people } = context;
  const { id, partner, spouse, maritalStatus } = columns;
  for (let row = cohort.start; row < cohort.end; row++) {
    if (partner[row] !== NOBODY) {
      const code = people.cohortOf(partner[row]);
      if (isDead(code)) fail(context, row, "has a dead partner", partner[row]);
      if (partner[people.rowOf(partner[row])] !== id[row])
        fail(context, row, "is not the partner of the partner", partner[row]);
      if (statusOf(code) !== cohort.status) fail(context, row, "has a partner across the border", partner[row]);
    }
    if (spouse[row] === NOBODY || !isWed(maritalStatus[row])) continue;
    const other = people.rowOf(spouse[row]);
    if (isDead(people.cohortOf(spouse[row]))) fail(context, row, "has a dead spouse, but is not widowed", spouse[row]);
    if (spouse[other] !== id[row] || maritalStatus[other] !== maritalStatus[row])
      fail(context, row, "has a marriage that the spouse does not share", spouse[row]);
  }
}

/** Partners are each other's and live on one side of the border. Spouses are each other's, alive and of one status. */
export const unionCheck: Step = defineStep({
  name: "check.unions",
  reads,
  passes: { sumLinks, followLinks },
  async run(driver) {
    const cohorts = driver.cohorts({ status: LIVING });
    const sums = await driver.visit("sumLinks", cohorts);
    if (sums.reduce((total, sum) => (total + sum) | 0, 0) !== 0) await driver.visit("followLinks", cohorts);
  },
});
