import { type CohortContext, NO_ROW, Scratch } from "../../../engine/index.js";
import { partnerCode, SINGLE } from "../../../rules/index.js";
import { DISABLED } from "../../disability/attributes.js";
import type { Person, Scope } from "../person.js";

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

/** What the rules ask about the partners of a cohort's persons, by place. It is the same in every system. */
export interface Partners {
  readonly rows: Int32Array;
  readonly arePensioners: Int32Array;
  /** These two are asked only of a partner who is no pensioner. */
  readonly areDisabled: Int32Array;
  readonly incomes: Float64Array;
}

const [rowScratch, placeScratch, pensionerScratch, disabledScratch] = [0, 1, 2, 3].map(
  () => new Scratch<Int32Array>(Int32Array),
);
const incomeScratch = new Scratch<Float64Array>(Float64Array);

/** A partner's row is far away in memory, and these loops wait for many at once. The next call overwrites the result. */
export function partnersIn({ cohort: { start, size }, columns, people }: CohortContext<Person>): Partners {
  const [rows, places] = [rowScratch.take(size), placeScratch.take(size)];
  const [arePensioners, areDisabled] = [pensionerScratch.take(size), disabledScratch.take(size)];
  const incomes = incomeScratch.take(size);
  for (let place = 0; place < size; place++) rows[place] = people.rowOf(columns.partner[start + place]);
  let count = 0;
  for (let place = 0; place < size; place++) {
    places[count] = place;
    count += +(rows[place] !== NO_ROW);
  }
  for (let at = 0; at < count; at++) arePensioners[places[at]] = +(columns.pensionYear[rows[places[at]]] > 0);
  for (let at = 0; at < count; at++) {
    const place = places[at];
    if (arePensioners[place]) continue;
    areDisabled[place] = +(columns.disabilityStatus[rows[place]] === DISABLED);
    incomes[place] = columns.labourIncome[rows[place]];
  }
  return { rows, arePensioners, areDisabled, incomes };
}

/** The same as `partnerOf`, from what was gathered. */
export function partnerAmong(partners: Partners, { cohort, rules, toKroner }: Scope, row: number): number {
  const place = row - cohort.start;
  if (partners.rows[place] === NO_ROW) return SINGLE;
  return partnerCode(
    partners.arePensioners[place] === 1,
    partners.areDisabled[place] === 1,
    partners.incomes[place] * toKroner,
    rules,
  );
}
