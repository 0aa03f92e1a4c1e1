import { InvariantError } from "../invariant-error.js";
import { type Attribute, type LinkRules, NOBODY } from "../store/attribute.js";
import { birthYearOf, COHORT_CODES, type Cohort, isDead, LIVING, NO_COHORT, sexOf } from "../store/cohort.js";
import type { Store } from "../store/store.js";
import { Scratch } from "./scratch.js";
import { type CohortContext, defineStep, type Step } from "./step.js";

const keptScratch = new Scratch<Int32Array>(Int32Array);
const goneScratch = new Scratch<Int32Array>(Int32Array);
/** The rules depend only on the two cohorts, so each cohort that a link leads to is judged once. */
const soundCodes = new Uint8Array(COHORT_CODES);

/** The last step of every year: checks the links of the living, and lets go of the dead to whom none leads. */
export function closeYear(store: Store): Step {
  const links = store.attributes.filter((attribute) => attribute.link);
  return defineStep({
    name: "engine.links",
    reads: links,
    passes: {
      follow({ cohort }: CohortContext): void {
        for (const attribute of links) if (attribute.link) follow(store, attribute, attribute.link, cohort);
      },
      release(context: CohortContext): void {
        const { start, end, size, status } = context.cohort;
        const { ids, neededById } = store;
        const kept = keptScratch.take(size);
        const gone = goneScratch.take(size);
        let keeps = 0;
        let goes = 0;
        for (let row = start; row < end; row++) {
          if (neededById[ids[row]]) kept[keeps++] = row;
          else gone[goes++] = row;
          neededById[ids[row]] = 0;
        }
        if (status === "dead") context.move(kept.subarray(0, keeps), "dead_earlier");
        context.move(gone.subarray(0, goes), "gone");
      },
    },
    async run(driver) {
      await driver.visit("follow", driver.cohorts({ status: LIVING }));
      await driver.visit("release", driver.cohorts({ status: ["dead", "dead_earlier"] }));
    },
  });
}

/** Marks the dead to whom a cohort's links lead. Threads may mark the same person, but all write the same value. */
function follow(store: Store, attribute: Attribute, rules: LinkRules, cohort: Cohort): void {
  const column = store.column(attribute) as Int32Array;
  const { ids, cohortById, neededById } = store;
  const { start, end } = cohort;
  const sound = soundCodes.fill(0);
  for (let row = start; row < end; row++) {
    const other = column[row];
    if (other === NOBODY) continue;
    const code = other > 0 && other < cohortById.length ? cohortById[other] : NO_COHORT;
    const isSelf = other === ids[row] && !rules.maySelf;
    if (!sound[code] || isSelf) {
      const fault = isSelf ? "is the same person" : faultOf(rules, code, cohort);
      if (fault) {
        throw new InvariantError(
          `the ${attribute.name} of ${store.describe(ids[row])} ${fault}: ${store.describe(other)}`,
        );
      }
      sound[code] = 1;
    }
    if (isDead(code)) neededById[other] = 1;
  }
}

function faultOf({ keepsDead, sex, olderBy }: LinkRules, code: number, from: Cohort): string | undefined {
  if (code === NO_COHORT) return "does not exist";
  if (!keepsDead && isDead(code)) return "is dead";
  if (sex && sexOf(code) !== sex) return `is not ${sex}`;
  if (olderBy !== undefined && from.birthYear - birthYearOf(code) < olderBy)
    return `is not at least ${olderBy} years older`;
  return undefined;
}
