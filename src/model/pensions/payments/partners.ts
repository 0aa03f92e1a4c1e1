import { NO_ROW, Scratch } from "../../../engine/index.js";
import { partnerCode, SINGLE } from "../../../rules/index.js";
import { DISABLED } from "../../disability/attributes.js";
import type { Scope } from "../person.js";

/** How the person's partner bears on a pension, as a code of PARTNERS. */
export function partnerOf({ person, people, rules, toKroner }: Scope, row: number): number {
  const other = people.rowOf(person.partner[row]);
  if (other === NO_ROW) return SINGLE;
  return partnerCode(
    person.pensionYear[other] > 0,
    person.disabilityStatus[other] === DISABLED,
    person.labourIncome[other] * toKroner,
    rules,
  );
}

const [rowScratch, placeScratch, codeScratch] = [0, 1, 2].map(() => new Scratch<Int32Array>(Int32Array));

/**
 * The same for a whole cohort, by place; the next call overwrites it. A partner's row is far away in memory. These loops
 * wait for many such rows at once, and most partners of the old are pensioners, of whom nothing more need be asked.
 */
export function partnersOf(scope: Scope): Int32Array {
  const { person, people, rules } = scope;
  const { start, size } = scope.cohort;
  const [others, open, codes] = [rowScratch.take(size), placeScratch.take(size), codeScratch.take(size)];
  const ofPensioner = partnerCode(true, false, 0, rules);
  for (let place = 0; place < size; place++) others[place] = people.rowOf(person.partner[start + place]);
  for (let place = 0; place < size; place++) {
    const isPartnered = +(others[place] !== NO_ROW);
    codes[place] =
      SINGLE + (isPartnered & +(person.pensionYear[isPartnered * others[place]] > 0)) * (ofPensioner - SINGLE);
  }
  let count = 0;
  for (let place = 0; place < size; place++) {
    open[count] = place;
    count += +(others[place] !== NO_ROW) & +(codes[place] === SINGLE);
  }
  for (let at = 0; at < count; at++) codes[open[at]] = partnerOf(scope, start + open[at]);
  return codes;
}
