import { InvariantError } from "../invariant-error.js";
import { Scratch } from "../scratch.js";
import { type Attribute, type LinkRules, NOBODY } from "../store/attribute.js";
import { birthYearOf, COHORT_CODES, type Cohort, DEAD_BIT, isDead, NO_COHORT, sexOf } from "../store/cohort.js";
import { firstRowUnlike } from "../store/scan.js";
import type { Store } from "../store/store.js";

const deadScratch = new Scratch<Int32Array>(Int32Array);
const soundCodes = new Uint8Array(COHORT_CODES);
/** A code that no cohort has. It spares a branch on whether a link is set, which cannot be foreseen. */
const OF_NOBODY = NO_COHORT + 1;

/** Checks one link of everyone in a cohort, and marks the dead to whom it leads. Threads may set the same mark. */
export function followLinks(store: Store, attribute: Attribute, rules: LinkRules, cohort: Cohort): void {
  const column = store.column(attribute) as Int32Array;
  const { ids, cohortById, neededById } = store;
  const { end } = cohort;
  const fail = (row: number, fault: string): never => {
    const [holder, other] = [ids[row], column[row]].map((id) => store.describe(id));
    throw new InvariantError(`the ${attribute.name} of ${holder} ${fault}: ${other}`);
  };
  const first = firstRowUnlike(column, NOBODY, cohort.start, end);
  if (first === end) return;

  // The rules depend only on the two cohorts, so each cohort that the links lead to is judged once.
  const sound = soundCodes.fill(0);
  sound[OF_NOBODY] = 1;
  const dead = deadScratch.take(end - first);
  let deadCount = 0;
  for (let row = first; row < end; row++) {
    const other = column[row];
    const code = other >>> 0 < cohortById.length ? cohortById[other] + +(other === NOBODY) : NO_COHORT;
    if (sound[code] === 0) {
      const fault = other === ids[row] && !rules.maySelf ? "is the same person" : faultOf(rules, code, cohort);
      if (fault) fail(row, fault);
      // A link within the cohort could lead to the person, so it is never taken on trust.
      sound[code] = Number(code !== cohort.code || rules.maySelf === true);
    }
    // Nor can it be foreseen whether a parent is dead.
    dead[deadCount] = other;
    deadCount += (code & DEAD_BIT) >> 1;
  }
  for (let index = 0; index < deadCount; index++) neededById[dead[index]] = 1;
}

function faultOf({ keepsDead, sex, olderBy }: LinkRules, code: number, from: Cohort): string | undefined {
  if (code === NO_COHORT) return "does not exist";
  if (!keepsDead && isDead(code)) return "is dead";
  if (sex && sexOf(code) !== sex) return `is not ${sex}`;
  const tooYoung = olderBy !== undefined && from.birthYear - birthYearOf(code) < olderBy;
  return tooYoung ? `is not at least ${olderBy} years older` : undefined;
}
